package hla.rti1516;

/** The time regulation is already enabled. */
public final class TimeRegulationAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationAlreadyEnabled(String msg) {
    super(msg);
  }
}
