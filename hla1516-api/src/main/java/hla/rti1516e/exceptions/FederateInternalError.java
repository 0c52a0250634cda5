package hla.rti1516e.exceptions;

/** The standard's federate internal error. */
public final class FederateInternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateInternalError(String msg) {
    super(msg);
  }

  public FederateInternalError(String message, Throwable cause) {
    super(message, cause);
  }
}
