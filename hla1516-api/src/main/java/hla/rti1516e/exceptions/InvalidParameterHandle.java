package hla.rti1516e.exceptions;

/** The parameter handle is not valid. */
public final class InvalidParameterHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidParameterHandle(String msg) {
    super(msg);
  }

  public InvalidParameterHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
