package hla.rti;

/** The federate has already joined an execution. */
public class FederateAlreadyExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateAlreadyExecutionMember(String reason) {
    super(reason);
  }

  public FederateAlreadyExecutionMember(String reason, int serial) {
    super(reason, serial);
  }
}
