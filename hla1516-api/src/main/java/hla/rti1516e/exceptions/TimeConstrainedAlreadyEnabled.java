package hla.rti1516e.exceptions;

/** The federate is already constrained. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedAlreadyEnabled(String msg) {
    super(msg);
  }

  public TimeConstrainedAlreadyEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
