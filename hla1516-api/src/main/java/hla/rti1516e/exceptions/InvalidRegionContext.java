package hla.rti1516e.exceptions;

/** The standard's invalid region context. */
public final class InvalidRegionContext extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegionContext(String msg) {
    super(msg);
  }

  public InvalidRegionContext(String message, Throwable cause) {
    super(message, cause);
  }
}
