package hla.rti1516;

import java.io.Serializable;

/** Why a save failed. */
public final class SaveFailureReason implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final SaveFailureReason FEDERATE_REPORTED_FAILURE =
      new SaveFailureReason("FEDERATE_REPORTED_FAILURE");
  public static final SaveFailureReason FEDERATE_RESIGNED =
      new SaveFailureReason("FEDERATE_RESIGNED");
  public static final SaveFailureReason RTI_DETECTED_FAILURE =
      new SaveFailureReason("RTI_DETECTED_FAILURE");
  public static final SaveFailureReason RTI_UNABLE_TO_SAVE =
      new SaveFailureReason("RTI_UNABLE_TO_SAVE");
  public static final SaveFailureReason SAVE_TIME_CANNOT_BE_HONORED =
      new SaveFailureReason("SAVE_TIME_CANNOT_BE_HONORED");

  private final String name;

  private SaveFailureReason(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public SaveFailureReason(SaveFailureReason other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SaveFailureReason that && name.equals(that.name);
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
