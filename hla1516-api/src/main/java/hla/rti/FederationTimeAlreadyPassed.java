package hla.rti;

/** The federate is already past that time. */
public class FederationTimeAlreadyPassed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederationTimeAlreadyPassed(String reason) {
    super(reason);
  }

  public FederationTimeAlreadyPassed(String reason, int serial) {
    super(reason, serial);
  }
}
