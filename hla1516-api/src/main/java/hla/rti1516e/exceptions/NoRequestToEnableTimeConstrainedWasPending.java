package hla.rti1516e.exceptions;

/** The standard's no request to enable time constrained was pending. */
public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoRequestToEnableTimeConstrainedWasPending(String msg) {
    super(msg);
  }

  public NoRequestToEnableTimeConstrainedWasPending(String message, Throwable cause) {
    super(message, cause);
  }
}
