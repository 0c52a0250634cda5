package hla.rti;

/** The federate had not asked to regulate. */
public class EnableTimeRegulationWasNotPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public EnableTimeRegulationWasNotPending(String reason) {
    super(reason);
  }

  public EnableTimeRegulationWasNotPending(String reason, int serial) {
    super(reason, serial);
  }
}
