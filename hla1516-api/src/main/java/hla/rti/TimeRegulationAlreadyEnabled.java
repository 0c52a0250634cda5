package hla.rti;

/** The time regulation is already enabled. */
public class TimeRegulationAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationAlreadyEnabled(String reason) {
    super(reason);
  }

  public TimeRegulationAlreadyEnabled(String reason, int serial) {
    super(reason, serial);
  }
}
