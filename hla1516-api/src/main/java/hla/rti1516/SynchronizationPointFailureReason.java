package hla.rti1516;

import java.io.Serializable;

/** Why a synchronization point was not registered. */
public final class SynchronizationPointFailureReason implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final SynchronizationPointFailureReason SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE =
      new SynchronizationPointFailureReason("SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE");
  public static final SynchronizationPointFailureReason SYNCHRONIZATION_SET_MEMBER_NOT_JOINED =
      new SynchronizationPointFailureReason("SYNCHRONIZATION_SET_MEMBER_NOT_JOINED");

  private final String name;

  private SynchronizationPointFailureReason(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public SynchronizationPointFailureReason(SynchronizationPointFailureReason other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SynchronizationPointFailureReason that && name.equals(that.name);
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
