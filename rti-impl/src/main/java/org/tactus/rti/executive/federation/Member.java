package org.tactus.rti.executive.federation;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Limits;

/** A joined federate, or the RTI in its role as the owner of the MOM's instances. */
public final class Member {
  private static final BitSet NOTHING = new BitSet();

  /** What is published at a class, keyed as in {@link org.tactus.rti.interest.Selection}. */
  public record Publication(int classKey, BitSet positions) {}

  /** A member as a save holds it. */
  public record State(
      int id,
      String name,
      String type,
      List<Switch> switches,
      List<Publication> publications,
      Subscriptions.State subscriptions) {}

  private final int id;
  private final int slot;
  private final int link;
  private final String name;
  private final String type;
  private final Set<Switch> switches = EnumSet.noneOf(Switch.class);
  private final Map<Integer, BitSet> published = new TreeMap<>();
  private final Subscriptions subscriptions = new Subscriptions();
  private boolean resigned;

  Member(int id, int slot, int link, String name, String type) {
    this.id = id;
    this.slot = slot;
    this.link = link;
    this.name = name;
    this.type = type;
  }

  public int id() {
    return id;
  }

  /** A small number that no other current member has, for tables. */
  public int slot() {
    return slot;
  }

  public int link() {
    return link;
  }

  public String name() {
    return name;
  }

  public String type() {
    return type;
  }

  public boolean isRti() {
    return id == Ids.RTI;
  }

  public boolean resigned() {
    return resigned;
  }

  /** From now on nothing is sent to this member. */
  public void resign() {
    resigned = true;
  }

  public boolean isOn(Switch which) {
    return switches.contains(which);
  }

  public void set(Switch which, boolean on) {
    if (on) {
      switches.add(which);
    } else {
      switches.remove(which);
    }
  }

  public Subscriptions subscriptions() {
    return subscriptions;
  }

  /** The positions published at a class. The caller must not change them. */
  public BitSet published(int classKey) {
    return published.getOrDefault(classKey, NOTHING);
  }

  public void publish(int classKey, BitSet positions) {
    if (positions.isEmpty()) {
      published.remove(classKey);
    } else {
      published.put(classKey, positions);
    }
  }

  public List<Publication> publications() {
    return published.entrySet().stream()
        .map(each -> new Publication(each.getKey(), each.getValue()))
        .toList();
  }

  State save() {
    return new State(id, name, type, List.copyOf(switches), publications(), subscriptions.save());
  }

  void restore(ObjectModel model, State state) {
    switches.addAll(state.switches());
    state.publications().forEach(each -> publish(each.classKey(), each.positions()));
    subscriptions.restore(model, state.subscriptions());
  }

  @Override
  public String toString() {
    return Limits.quote(name);
  }
}
