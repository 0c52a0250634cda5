package hla.rti1516e.exceptions;

/** The transportation type is not valid. */
public final class InvalidTransportationType extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationType(String msg) {
    super(msg);
  }

  public InvalidTransportationType(String message, Throwable cause) {
    super(message, cause);
  }
}
