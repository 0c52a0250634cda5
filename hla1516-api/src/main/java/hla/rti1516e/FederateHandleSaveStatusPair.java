package hla.rti1516e;

import java.io.Serializable;

/** How far one federate is in a save. */
public final class FederateHandleSaveStatusPair implements Serializable {
  private static final long serialVersionUID = 1L;

  public final FederateHandle handle;
  public final SaveStatus status;

  public FederateHandleSaveStatusPair(FederateHandle fh, SaveStatus ss) {
    handle = fh;
    status = ss;
  }
}
