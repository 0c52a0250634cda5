package hla.rti1516e.exceptions;

/** The standard's invalid transportation type. */
public final class InvalidTransportationType extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationType(String msg) {
    super(msg);
  }

  public InvalidTransportationType(String message, Throwable cause) {
    super(message, cause);
  }
}
