package hla.rti1516e.exceptions;

/** The region is not valid. */
public final class InvalidRegion extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegion(String msg) {
    super(msg);
  }

  public InvalidRegion(String message, Throwable cause) {
    super(message, cause);
  }
}
