package hla.rti1516e.exceptions;

/** The call is not allowed from within callback. */
public final class CallNotAllowedFromWithinCallback extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CallNotAllowedFromWithinCallback(String msg) {
    super(msg);
  }

  public CallNotAllowedFromWithinCallback(String message, Throwable cause) {
    super(message, cause);
  }
}
