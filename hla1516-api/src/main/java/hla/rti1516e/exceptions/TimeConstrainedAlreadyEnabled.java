package hla.rti1516e.exceptions;

/** The standard's time constrained already enabled. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedAlreadyEnabled(String msg) {
    super(msg);
  }

  public TimeConstrainedAlreadyEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
