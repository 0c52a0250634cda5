package hla.rti1516;

import java.io.Serializable;

/** How far one federate is in a save. */
public final class FederateHandleSaveStatusPair implements Serializable {
  private static final long serialVersionUID = 1L;

  public FederateHandle handle;
  public SaveStatus status;

  public FederateHandleSaveStatusPair(FederateHandle handle, SaveStatus status) {
    this.handle = handle;
    this.status = status;
  }
}
