package hla.rti1516e.exceptions;

/** The federation execution does not exist. */
public final class FederationExecutionDoesNotExist extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederationExecutionDoesNotExist(String msg) {
    super(msg);
  }

  public FederationExecutionDoesNotExist(String message, Throwable cause) {
    super(message, cause);
  }
}
