package hla.rti;

/** The time regulation was not enabled. */
public class TimeRegulationWasNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationWasNotEnabled(String reason) {
    super(reason);
  }

  public TimeRegulationWasNotEnabled(String reason, int serial) {
    super(reason, serial);
  }
}
