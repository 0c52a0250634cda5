package hla.rti1516e.exceptions;

/** The bytes are not an encoding of the type. */
public final class CouldNotDecode extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotDecode(String msg) {
    super(msg);
  }

  public CouldNotDecode(String message, Throwable cause) {
    super(message, cause);
  }
}
