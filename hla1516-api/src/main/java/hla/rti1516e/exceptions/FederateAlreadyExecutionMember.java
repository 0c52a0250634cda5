package hla.rti1516e.exceptions;

/** The federate has already joined an execution. */
public final class FederateAlreadyExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateAlreadyExecutionMember(String msg) {
    super(msg);
  }

  public FederateAlreadyExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}
