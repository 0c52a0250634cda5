package hla.rti1516;

/** The federate had not asked to regulate. */
public final class NoRequestToEnableTimeRegulationWasPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoRequestToEnableTimeRegulationWasPending(String msg) {
    super(msg);
  }
}
