package hla.rti1516e.exceptions;

/** The federate is already past that time. */
public final class LogicalTimeAlreadyPassed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public LogicalTimeAlreadyPassed(String msg) {
    super(msg);
  }

  public LogicalTimeAlreadyPassed(String message, Throwable cause) {
    super(message, cause);
  }
}
