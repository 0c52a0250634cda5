package hla.rti1516e.exceptions;

/** The federate handle is not valid. */
public final class InvalidFederateHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidFederateHandle(String msg) {
    super(msg);
  }

  public InvalidFederateHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
