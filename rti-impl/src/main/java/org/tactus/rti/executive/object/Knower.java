package org.tactus.rti.executive.object;

import java.util.BitSet;
import java.util.Map;
import org.tactus.fom.model.ObjectClass;
import org.tactus.rti.executive.federation.Member;

/** One member's view of an instance that it knows. */
public final class Knower {
  static final BitSet NOTHING = new BitSet();

  private final Instance instance;
  private final Member member;
  private final ObjectClass knownClass;

  /** The attributes in scope, which are also those routed to it. Replaced, never changed. */
  BitSet scope = NOTHING;

  /** The transportation of owned attributes, by position, where it differs from the FDD's. */
  Map<Integer, Integer> transportations = Map.of();

  Knower(Instance instance, Member member, ObjectClass knownClass) {
    this.instance = instance;
    this.member = member;
    this.knownClass = knownClass;
  }

  public Instance instance() {
    return instance;
  }

  public Member member() {
    return member;
  }

  public ObjectClass knownClass() {
    return knownClass;
  }

  /** The positions in a message, which must all lie in the known class. */
  public int[] checked(BitSet positions) {
    if (positions.length() > knownClass.attributes().size()) {
      throw new IllegalArgumentException("an attribute that " + knownClass.name() + " lacks");
    }
    return positions.stream().toArray();
  }
}
