package hla.rti1516;

import java.io.Serializable;

/** What becomes of a resigning federate's instances and attributes. */
public final class ResignAction implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final ResignAction CANCEL_PENDING_OWNERSHIP_ACQUISITIONS =
      new ResignAction("CANCEL_PENDING_OWNERSHIP_ACQUISITIONS");
  public static final ResignAction CANCEL_THEN_DELETE_THEN_DIVEST =
      new ResignAction("CANCEL_THEN_DELETE_THEN_DIVEST");
  public static final ResignAction DELETE_OBJECTS = new ResignAction("DELETE_OBJECTS");
  public static final ResignAction DELETE_OBJECTS_THEN_DIVEST =
      new ResignAction("DELETE_OBJECTS_THEN_DIVEST");
  public static final ResignAction NO_ACTION = new ResignAction("NO_ACTION");
  public static final ResignAction UNCONDITIONALLY_DIVEST_ATTRIBUTES =
      new ResignAction("UNCONDITIONALLY_DIVEST_ATTRIBUTES");

  private final String name;

  private ResignAction(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public ResignAction(ResignAction other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ResignAction that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
