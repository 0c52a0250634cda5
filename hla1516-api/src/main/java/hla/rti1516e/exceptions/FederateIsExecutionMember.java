package hla.rti1516e.exceptions;

/** The federate has not resigned. */
public final class FederateIsExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateIsExecutionMember(String msg) {
    super(msg);
  }

  public FederateIsExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}
