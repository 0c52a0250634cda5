package hla.rti;

/** The federation execution already exists. */
public class FederationExecutionAlreadyExists extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederationExecutionAlreadyExists(String reason) {
    super(reason);
  }

  public FederationExecutionAlreadyExists(String reason, int serial) {
    super(reason, serial);
  }
}
