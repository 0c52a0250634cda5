package hla.rti1516e.exceptions;

/** The standard's invalid dimension handle. */
public final class InvalidDimensionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidDimensionHandle(String msg) {
    super(msg);
  }

  public InvalidDimensionHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
