package hla.rti1516;

/** The federate has not joined an execution. */
public final class FederateNotExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNotExecutionMember(String msg) {
    super(msg);
  }
}
