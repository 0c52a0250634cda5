package hla.rti1516;

import java.io.Serializable;

/** How far one federate is in a restore. */
public final class FederateHandleRestoreStatusPair implements Serializable {
  private static final long serialVersionUID = 1L;

  public FederateHandle handle;
  public RestoreStatus status;

  public FederateHandleRestoreStatusPair(FederateHandle handle, RestoreStatus status) {
    this.handle = handle;
    this.status = status;
  }
}
