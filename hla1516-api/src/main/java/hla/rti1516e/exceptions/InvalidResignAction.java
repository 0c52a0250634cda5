package hla.rti1516e.exceptions;

/** The resign action is not valid. */
public final class InvalidResignAction extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidResignAction(String msg) {
    super(msg);
  }

  public InvalidResignAction(String message, Throwable cause) {
    super(message, cause);
  }
}
