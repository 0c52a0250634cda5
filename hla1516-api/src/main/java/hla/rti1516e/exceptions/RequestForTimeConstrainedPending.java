package hla.rti1516e.exceptions;

/** The standard's request for time constrained pending. */
public final class RequestForTimeConstrainedPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RequestForTimeConstrainedPending(String msg) {
    super(msg);
  }

  public RequestForTimeConstrainedPending(String message, Throwable cause) {
    super(message, cause);
  }
}
