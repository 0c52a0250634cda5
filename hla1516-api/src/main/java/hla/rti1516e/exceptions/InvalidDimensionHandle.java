package hla.rti1516e.exceptions;

/** The dimension handle is not valid. */
public final class InvalidDimensionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidDimensionHandle(String msg) {
    super(msg);
  }

  public InvalidDimensionHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
