package hla.rti1516e.exceptions;

/** The RTI could not be reached. */
public final class ConnectionFailed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ConnectionFailed(String msg) {
    super(msg);
  }

  public ConnectionFailed(String message, Throwable cause) {
    super(message, cause);
  }
}
