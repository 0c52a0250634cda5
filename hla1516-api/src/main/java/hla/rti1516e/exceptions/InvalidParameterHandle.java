package hla.rti1516e.exceptions;

/** The standard's invalid parameter handle. */
public final class InvalidParameterHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidParameterHandle(String msg) {
    super(msg);
  }

  public InvalidParameterHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
