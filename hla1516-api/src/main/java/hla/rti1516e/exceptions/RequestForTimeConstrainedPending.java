package hla.rti1516e.exceptions;

/** A request to become constrained is pending. */
public final class RequestForTimeConstrainedPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RequestForTimeConstrainedPending(String msg) {
    super(msg);
  }

  public RequestForTimeConstrainedPending(String message, Throwable cause) {
    super(message, cause);
  }
}
