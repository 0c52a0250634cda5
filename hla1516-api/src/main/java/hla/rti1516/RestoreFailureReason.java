package hla.rti1516;

import java.io.Serializable;

/** Why a restore failed. */
public final class RestoreFailureReason implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final RestoreFailureReason FEDERATE_REPORTED_FAILURE =
      new RestoreFailureReason("FEDERATE_REPORTED_FAILURE");
  public static final RestoreFailureReason FEDERATE_RESIGNED =
      new RestoreFailureReason("FEDERATE_RESIGNED");
  public static final RestoreFailureReason RTI_DETECTED_FAILURE =
      new RestoreFailureReason("RTI_DETECTED_FAILURE");
  public static final RestoreFailureReason RTI_UNABLE_TO_RESTORE =
      new RestoreFailureReason("RTI_UNABLE_TO_RESTORE");

  private final String name;

  private RestoreFailureReason(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public RestoreFailureReason(RestoreFailureReason other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RestoreFailureReason that && name.equals(that.name);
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
