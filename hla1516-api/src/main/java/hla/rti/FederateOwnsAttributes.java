package hla.rti;

/** The federate owns attributes. */
public class FederateOwnsAttributes extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateOwnsAttributes(String reason) {
    super(reason);
  }

  public FederateOwnsAttributes(String reason, int serial) {
    super(reason, serial);
  }
}
