package hla.rti;

/** The federate has not joined an execution. */
public class FederateNotExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNotExecutionMember(String reason) {
    super(reason);
  }

  public FederateNotExecutionMember(String reason, int serial) {
    super(reason, serial);
  }
}
