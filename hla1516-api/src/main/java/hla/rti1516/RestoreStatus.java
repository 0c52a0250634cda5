package hla.rti1516;

import java.io.Serializable;

/** The stages of a federate in a restore. */
public final class RestoreStatus implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final RestoreStatus FEDERATE_PREPARED_TO_RESTORE =
      new RestoreStatus("FEDERATE_PREPARED_TO_RESTORE");
  public static final RestoreStatus FEDERATE_RESTORE_REQUEST_PENDING =
      new RestoreStatus("FEDERATE_RESTORE_REQUEST_PENDING");
  public static final RestoreStatus FEDERATE_RESTORING = new RestoreStatus("FEDERATE_RESTORING");
  public static final RestoreStatus FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE =
      new RestoreStatus("FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE");
  public static final RestoreStatus FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN =
      new RestoreStatus("FEDERATE_WAITING_FOR_RESTORE_TO_BEGIN");
  public static final RestoreStatus NO_RESTORE_IN_PROGRESS =
      new RestoreStatus("NO_RESTORE_IN_PROGRESS");

  private final String name;

  private RestoreStatus(String name) {
    this.name = name;
  }

  /** Makes an equal copy. */
  public RestoreStatus(RestoreStatus other) {
    this(other.name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RestoreStatus that && name.equals(that.name);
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
