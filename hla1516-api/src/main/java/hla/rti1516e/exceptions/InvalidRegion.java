package hla.rti1516e.exceptions;

/** The standard's invalid region. */
public final class InvalidRegion extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegion(String msg) {
    super(msg);
  }

  public InvalidRegion(String message, Throwable cause) {
    super(message, cause);
  }
}
