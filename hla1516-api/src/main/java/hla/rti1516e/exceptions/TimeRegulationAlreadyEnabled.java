package hla.rti1516e.exceptions;

/** The standard's time regulation already enabled. */
public final class TimeRegulationAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationAlreadyEnabled(String msg) {
    super(msg);
  }

  public TimeRegulationAlreadyEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
