package hla.rti1516e.exceptions;

/** The standard's invalid resign action. */
public final class InvalidResignAction extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidResignAction(String msg) {
    super(msg);
  }

  public InvalidResignAction(String message, Throwable cause) {
    super(message, cause);
  }
}
