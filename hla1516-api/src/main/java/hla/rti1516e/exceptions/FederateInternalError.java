package hla.rti1516e.exceptions;

/** The federate failed while it handled a callback. */
public final class FederateInternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateInternalError(String msg) {
    super(msg);
  }

  public FederateInternalError(String message, Throwable cause) {
    super(message, cause);
  }
}
