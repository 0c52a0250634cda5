package hla.rti1516e.exceptions;

/** The standard's could not decode. */
public final class CouldNotDecode extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotDecode(String msg) {
    super(msg);
  }

  public CouldNotDecode(String message, Throwable cause) {
    super(message, cause);
  }
}
