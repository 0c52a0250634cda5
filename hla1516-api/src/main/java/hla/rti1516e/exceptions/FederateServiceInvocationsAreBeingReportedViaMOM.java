package hla.rti1516e.exceptions;

/** The federate service invocations are being reported via MOM. */
public final class FederateServiceInvocationsAreBeingReportedViaMOM extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateServiceInvocationsAreBeingReportedViaMOM(String msg) {
    super(msg);
  }

  public FederateServiceInvocationsAreBeingReportedViaMOM(String message, Throwable cause) {
    super(message, cause);
  }
}
