package hla.rti1516e.exceptions;

/** The transportation name is not valid. */
public final class InvalidTransportationName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationName(String msg) {
    super(msg);
  }

  public InvalidTransportationName(String message, Throwable cause) {
    super(message, cause);
  }
}
