package hla.rti;

/** The federate is logging service calls. */
public class FederateLoggingServiceCalls extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateLoggingServiceCalls(String reason) {
    super(reason);
  }

  public FederateLoggingServiceCalls(String reason, int serial) {
    super(reason, serial);
  }
}
