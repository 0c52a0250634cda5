package hla.rti;

/** The federate was not asked to release attribute. */
public class FederateWasNotAskedToReleaseAttribute extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateWasNotAskedToReleaseAttribute(String reason) {
    super(reason);
  }

  public FederateWasNotAskedToReleaseAttribute(String reason, int serial) {
    super(reason, serial);
  }
}
