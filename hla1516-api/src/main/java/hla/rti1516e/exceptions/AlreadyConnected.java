package hla.rti1516e.exceptions;

/** The ambassador is already connected. */
public final class AlreadyConnected extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AlreadyConnected(String msg) {
    super(msg);
  }

  public AlreadyConnected(String message, Throwable cause) {
    super(message, cause);
  }
}
