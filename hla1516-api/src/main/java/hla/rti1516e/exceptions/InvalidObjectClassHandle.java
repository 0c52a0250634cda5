package hla.rti1516e.exceptions;

/** The object class handle is not valid. */
public final class InvalidObjectClassHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidObjectClassHandle(String msg) {
    super(msg);
  }

  public InvalidObjectClassHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
