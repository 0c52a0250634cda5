package hla.rti1516e.exceptions;

/** The ambassador is not connected to an RTI. */
public final class NotConnected extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NotConnected(String msg) {
    super(msg);
  }

  public NotConnected(String message, Throwable cause) {
    super(message, cause);
  }
}
