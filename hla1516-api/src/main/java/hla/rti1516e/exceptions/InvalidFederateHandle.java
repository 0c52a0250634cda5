package hla.rti1516e.exceptions;

/** The standard's invalid federate handle. */
public final class InvalidFederateHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidFederateHandle(String msg) {
    super(msg);
  }

  public InvalidFederateHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
