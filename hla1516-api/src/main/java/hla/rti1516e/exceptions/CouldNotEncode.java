package hla.rti1516e.exceptions;

/** The standard's could not encode. */
public final class CouldNotEncode extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotEncode(String msg) {
    super(msg);
  }

  public CouldNotEncode(String message, Throwable cause) {
    super(message, cause);
  }
}
