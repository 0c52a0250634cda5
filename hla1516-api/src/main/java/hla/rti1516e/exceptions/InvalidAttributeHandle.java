package hla.rti1516e.exceptions;

/** The attribute handle is not valid. */
public final class InvalidAttributeHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidAttributeHandle(String msg) {
    super(msg);
  }

  public InvalidAttributeHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
