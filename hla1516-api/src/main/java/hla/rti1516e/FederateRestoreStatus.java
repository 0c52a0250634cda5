package hla.rti1516e;

import java.io.Serializable;

/** The standard's federate restore status. */
public final class FederateRestoreStatus implements Serializable {
  private static final long serialVersionUID = 1L;

  public final FederateHandle postRestoreHandle;
  public final FederateHandle preRestoreHandle;
  public final RestoreStatus status;

  public FederateRestoreStatus(
      FederateHandle preRestoreHandle, FederateHandle postRestoreHandle, RestoreStatus rs) {
    this.preRestoreHandle = preRestoreHandle;
    this.postRestoreHandle = postRestoreHandle;
    status = rs;
  }
}
