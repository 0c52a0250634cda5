package hla.rti;

/** A request to regulate is pending. */
public class EnableTimeRegulationPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public EnableTimeRegulationPending(String reason) {
    super(reason);
  }

  public EnableTimeRegulationPending(String reason, int serial) {
    super(reason, serial);
  }
}
