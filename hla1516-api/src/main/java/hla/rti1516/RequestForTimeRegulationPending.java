package hla.rti1516;

/** A request to regulate is pending. */
public final class RequestForTimeRegulationPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RequestForTimeRegulationPending(String msg) {
    super(msg);
  }
}
