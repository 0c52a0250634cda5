package hla.rti1516e.exceptions;

/** The standard's federate already execution member. */
public final class FederateAlreadyExecutionMember extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateAlreadyExecutionMember(String msg) {
    super(msg);
  }

  public FederateAlreadyExecutionMember(String message, Throwable cause) {
    super(message, cause);
  }
}
