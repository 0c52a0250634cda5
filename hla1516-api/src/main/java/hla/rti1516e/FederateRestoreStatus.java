package hla.rti1516e;

import java.io.Serializable;

/** How far one federate is in a restore, with its handles before and after. */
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
