package hla.rti1516e.exceptions;

/** The federate handle is not known. */
public final class FederateHandleNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateHandleNotKnown(String msg) {
    super(msg);
  }

  public FederateHandleNotKnown(String message, Throwable cause) {
    super(message, cause);
  }
}
