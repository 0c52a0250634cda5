package hla.rti1516e.exceptions;

/** The federate is not constrained. */
public final class TimeConstrainedIsNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedIsNotEnabled(String msg) {
    super(msg);
  }

  public TimeConstrainedIsNotEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
