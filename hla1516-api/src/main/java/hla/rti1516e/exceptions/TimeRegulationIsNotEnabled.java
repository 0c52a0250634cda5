package hla.rti1516e.exceptions;

/** The time regulation is not enabled. */
public final class TimeRegulationIsNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationIsNotEnabled(String msg) {
    super(msg);
  }

  public TimeRegulationIsNotEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
