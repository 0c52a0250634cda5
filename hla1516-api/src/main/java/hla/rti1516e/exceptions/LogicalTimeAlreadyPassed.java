package hla.rti1516e.exceptions;

/** The standard's logical time already passed. */
public final class LogicalTimeAlreadyPassed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public LogicalTimeAlreadyPassed(String msg) {
    super(msg);
  }

  public LogicalTimeAlreadyPassed(String message, Throwable cause) {
    super(message, cause);
  }
}
