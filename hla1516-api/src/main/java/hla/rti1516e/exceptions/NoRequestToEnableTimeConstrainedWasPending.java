package hla.rti1516e.exceptions;

/** The federate had not asked to become constrained. */
public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoRequestToEnableTimeConstrainedWasPending(String msg) {
    super(msg);
  }

  public NoRequestToEnableTimeConstrainedWasPending(String message, Throwable cause) {
    super(message, cause);
  }
}
