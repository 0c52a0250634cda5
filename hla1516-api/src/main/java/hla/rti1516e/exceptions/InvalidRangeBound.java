package hla.rti1516e.exceptions;

/** The range bound is not valid. */
public final class InvalidRangeBound extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRangeBound(String msg) {
    super(msg);
  }

  public InvalidRangeBound(String message, Throwable cause) {
    super(message, cause);
  }
}
