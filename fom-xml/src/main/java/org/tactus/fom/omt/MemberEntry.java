package org.tactus.fom.omt;

/** An attribute or a parameter. The datatype's name is empty if it was not stated. */
public record MemberEntry(String name, String dataType, Delivery delivery, Origin origin)
    implements Entry {
  /** Returns this member with another delivery. */
  public MemberEntry with(Delivery newDelivery) {
    return new MemberEntry(name, dataType, newDelivery, origin);
  }
}
