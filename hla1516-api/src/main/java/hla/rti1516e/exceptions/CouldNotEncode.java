package hla.rti1516e.exceptions;

/** The value does not fit the buffer. */
public final class CouldNotEncode extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotEncode(String msg) {
    super(msg);
  }

  public CouldNotEncode(String message, Throwable cause) {
    super(message, cause);
  }
}
