package org.tactus.rti.executive.object;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.ObjectMessages.Discovery;

/** A registered object instance. */
public final class Instance {
  private static final Knower[] NOBODY = {};

  /** A TSO deletion that can still be retracted, or overtaken by messages stamped before it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Doom(int sender, long sequence, LogicalTime<?, ?> time, byte[] frame) {}

  private final long id;
  private final ObjectClass registeredClass;
  private final int registrant;
  private final String givenName;
  private final @Nullable Member[] owners;
  Knower[] knowers = NOBODY;
  @Nullable Doom doom;

  // Its neighbours in the roll of its class.
  @Nullable Instance earlier;
  @Nullable Instance later;

  /** For owners that take advisories: the rate that each attribute was turned on at, or null. */
  @Nullable String @Nullable [] turnedOn;

  Instance(long id, ObjectClass registeredClass, int registrant, String givenName) {
    this.id = id;
    this.registeredClass = registeredClass;
    this.registrant = registrant;
    this.givenName = givenName;
    owners = new Member[registeredClass.attributes().size()];
  }

  public long id() {
    return id;
  }

  public ObjectClass registeredClass() {
    return registeredClass;
  }

  public String name() {
    return Ids.instanceName(id, givenName);
  }

  String givenName() {
    return givenName;
  }

  public int attributeCount() {
    return owners.length;
  }

  public @Nullable Member owner(int position) {
    return owners[position];
  }

  void setOwner(int position, @Nullable Member owner) {
    owners[position] = owner;
  }

  public BitSet ownedBy(Member member) {
    BitSet owned = new BitSet();
    for (int position = 0; position < owners.length; position++) {
      owned.set(position, owners[position] == member);
    }
    return owned;
  }

  public boolean doomed() {
    return doom != null;
  }

  public List<Knower> knowers() {
    return List.of(knowers);
  }

  @NotInlined
  public @Nullable Knower knower(Member member) {
    for (Knower knower : knowers) {
      if (knower.member() == member) {
        return knower;
      }
    }
    return null;
  }

  /** Whether this is one of the MOM's. */
  boolean ofRti() {
    return registrant == Ids.RTI;
  }

  /** The names of those of some attributes that anyone has in scope. */
  public List<String> namesInScope(BitSet positions) {
    return positions.stream()
        .filter(at -> Arrays.stream(knowers).anyMatch(knower -> knower.scope.get(at)))
        .mapToObj(at -> registeredClass.attributes().get(at).name())
        .toList();
  }

  /** The instance as a federate that knows it at a class is told of it. */
  Discovery at(ObjectClass knownClass) {
    return new Discovery(id, knownClass.id(), registeredClass.id(), registrant, givenName);
  }

  @NotInlined
  Knower addKnower(Member member, ObjectClass knownClass) {
    Knower knower = new Knower(this, member, knownClass);
    // Arrays.copyOf is reflective, and slow until it is fully compiled.
    Knower[] more = new Knower[knowers.length + 1];
    System.arraycopy(knowers, 0, more, 0, knowers.length);
    more[knowers.length] = knower;
    knowers = more;
    return knower;
  }

  void removeKnower(Knower knower) {
    knowers = Arrays.stream(knowers).filter(other -> other != knower).toArray(Knower[]::new);
  }
}
