package hla.rti1516e.exceptions;

/** The region context is not valid. */
public final class InvalidRegionContext extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegionContext(String msg) {
    super(msg);
  }

  public InvalidRegionContext(String message, Throwable cause) {
    super(message, cause);
  }
}
