package org.tactus.rti.executive.federation;

import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.agrona.DirectBuffer;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Switch;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.link.Outbound;
import org.tactus.rti.wire.FederationMessages.Directive;
import org.tactus.rti.wire.FederationMessages.FederateEntry;
import org.tactus.rti.wire.FederationMessages.FindFederate;
import org.tactus.rti.wire.FederationMessages.ModelExtended;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.sbe.Exchange;

/** What all parts of one federation execution share: its members, its model and the way out. */
public final class Federation {
  /** The federation as a save holds it. */
  public record State(
      int lastFederate, boolean autoProvide, ResignAction directive, List<Member.State> members) {}

  private final String name;
  private final TimeType timeType;
  private final Outbound outbound;
  private final FrameWriter writer = new FrameWriter();
  private final Calls<Member> calls = new Calls<>();
  private final List<Member> members = new ArrayList<>();
  private final Int2ObjectHashMap<Member> byId = new Int2ObjectHashMap<>();
  private final Int2ObjectHashMap<Member> byLink = new Int2ObjectHashMap<>();
  private final BitSet slots = new BitSet();
  private final Member rti = new Member(Ids.RTI, -1, 0, "RTI", "RTI");
  private ObjectModel model;
  private int lastFederate;
  private boolean autoProvide;
  private ResignAction directive;

  public Federation(String name, ObjectModel model, TimeType timeType, Outbound outbound) {
    this.name = name;
    this.model = model;
    this.timeType = timeType;
    this.outbound = outbound;
    autoProvide = model.switches().isOn(Switch.AUTO_PROVIDE);
    directive = ResignAction.valueOf(model.switches().automaticResignAction());
    byId.put(Ids.RTI, rti);
    calls.answer(FindFederate.class, (caller, query) -> find(query));
    calls.answer(
        Directive.class,
        (caller, message) -> {
          directive = message.action().orElse(directive);
          return new Directive(Optional.of(directive));
        });
  }

  public String name() {
    return name;
  }

  public TimeType timeType() {
    return timeType;
  }

  public Calls<Member> calls() {
    return calls;
  }

  /** The current model. Classes from an earlier one stay right, but for their children. */
  public ObjectModel model() {
    return model;
  }

  public void extend(ObjectModel extended, byte[] encoded) {
    model = extended;
    tellAll(new ModelExtended(encoded));
  }

  /** The joined federates in the order of their handles. The caller must not change the list. */
  public List<Member> members() {
    return members;
  }

  public Member rti() {
    return rti;
  }

  public @Nullable Member member(int id) {
    return byId.get(id);
  }

  /** A member that a save names. */
  public Member saved(int id) {
    return Objects.requireNonNull(member(id), "the save names an unknown federate");
  }

  public @Nullable Member memberAt(int link) {
    return byLink.get(link);
  }

  public @Nullable Member named(String federateName) {
    return members.stream().filter(each -> each.name().equals(federateName)).findAny().orElse(null);
  }

  public boolean autoProvide() {
    return autoProvide;
  }

  public void setAutoProvide(boolean on) {
    autoProvide = on;
  }

  /** 10.3: what is done for a federate that is lost. */
  public ResignAction directive() {
    return directive;
  }

  /** Whether messages go to everyone, to be judged only at delivery. */
  public boolean delaysEvaluation() {
    return model.switches().isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION);
  }

  /** Adds a member under a free name, or under a generated one if the name is empty. */
  public Member add(int link, String federateName, String type) {
    int id = ++lastFederate;
    String chosen = federateName.isEmpty() ? "HLAfederate_" + id : federateName;
    while (federateName.isEmpty() && named(chosen) != null) {
      chosen += "_";
    }
    Member member = place(id, link, chosen, type);
    for (Switch which : Switch.values()) {
      member.set(which, model.switches().isOn(which));
    }
    return member;
  }

  public void remove(Member member) {
    members.remove(member);
    byId.remove(member.id());
    byLink.remove(member.link());
    slots.clear(member.slot());
  }

  /** Throws unless the number is, or once was, a federate's. */
  public void requireIssued(int id) throws InvalidFederateHandle {
    if (id < 1 || id > lastFederate) {
      throw new InvalidFederateHandle(
          "No federate of " + Limits.quote(name) + " ever had the handle " + id);
    }
  }

  /** The object class that a message names. */
  public ObjectClass objectClass(int id) {
    return Objects.requireNonNull(model.objectClass(id), "an unknown object class");
  }

  /** The interaction class that a message names. */
  public InteractionClass interactionClass(int id) {
    return Objects.requireNonNull(model.interactionClass(id), "an unknown interaction class");
  }

  /** An object class and all below it. */
  public List<ObjectClass> family(int objectClass) {
    List<ObjectClass> family = new ArrayList<>(List.of(objectClass(objectClass)));
    for (int i = 0; i < family.size(); i++) {
      family.addAll(family.get(i).children());
    }
    return family;
  }

  /** For encoding a message that is sent before anything else is encoded. */
  public FrameWriter writer() {
    return writer;
  }

  public void tell(Member member, Record notice) {
    send(member, writer.control(Exchange.ONE_WAY, notice));
  }

  public void tellAll(Record notice) {
    writer.control(Exchange.ONE_WAY, notice);
    members.forEach(member -> send(member, writer));
  }

  public void send(Member member, FrameWriter frame) {
    send(member, frame.buffer(), frame.length(), false);
  }

  /** Sends the first bytes of a buffer. A sheddable message is dropped if the link is behind. */
  public void send(Member member, DirectBuffer frame, int length, boolean sheddable) {
    if (member.resigned() || member.isRti()) {
      return;
    }
    if (sheddable) {
      outbound.sendBestEffort(member.link(), frame, 0, length);
    } else {
      outbound.send(member.link(), frame, 0, length);
    }
  }

  /** Sends a message that is of no use to the member before a later one. */
  public void sendUnhurried(Member member, DirectBuffer frame, int length) {
    if (!member.resigned() && !member.isRti()) {
      outbound.sendUnhurried(member.link(), frame, 0, length);
    }
  }

  public State save() {
    return new State(
        lastFederate, autoProvide, directive, members.stream().map(Member::save).toList());
  }

  /** Fills an empty federation; {@code links} gives each saved federate its present link. */
  public void restore(State state, Map<Integer, Integer> links) {
    lastFederate = state.lastFederate();
    autoProvide = state.autoProvide();
    directive = state.directive();
    for (Member.State saved : state.members()) {
      int link = Objects.requireNonNull(links.get(saved.id()));
      place(saved.id(), link, saved.name(), saved.type()).restore(model, saved);
    }
  }

  private Member place(int id, int link, String federateName, String type) {
    Member member = new Member(id, slots.nextClearBit(0), link, federateName, type);
    slots.set(member.slot());
    members.add(member);
    byId.put(id, member);
    byLink.put(link, member);
    return member;
  }

  private FederateEntry find(FindFederate query) throws RTIexception {
    if (query.federate() != 0) {
      requireIssued(query.federate());
      Member member = member(query.federate());
      return new FederateEntry(query.federate(), member == null ? "" : member.name());
    }
    Member member = named(query.name());
    if (member == null) {
      throw new NameNotFound(
          "No federate named " + Limits.quote(query.name()) + " is in " + Limits.quote(name));
    }
    return new FederateEntry(member.id(), member.name());
  }
}
