package hla.rti1516e.exceptions;

/** The federate has not joined an execution. */
public final class FederateNotExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNotExecutionMember(String msg) {
    super(msg);
  }

  public FederateNotExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}
