package hla.rti;

/** The federation execution does not exist. */
public class FederationExecutionDoesNotExist extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederationExecutionDoesNotExist(String reason) {
    super(reason);
  }

  public FederationExecutionDoesNotExist(String reason, int serial) {
    super(reason, serial);
  }
}
