package hla.rti1516;

/** The time regulation is not enabled. */
public final class TimeRegulationIsNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeRegulationIsNotEnabled(String msg) {
    super(msg);
  }
}
