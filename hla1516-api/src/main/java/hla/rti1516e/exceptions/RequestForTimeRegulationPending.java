package hla.rti1516e.exceptions;

/** The standard's request for time regulation pending. */
public final class RequestForTimeRegulationPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RequestForTimeRegulationPending(String msg) {
    super(msg);
  }

  public RequestForTimeRegulationPending(String message, Throwable cause) {
    super(message, cause);
  }
}
