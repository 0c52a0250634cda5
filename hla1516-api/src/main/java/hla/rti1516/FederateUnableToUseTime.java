package hla.rti1516;

/** The federate is unable to use time. */
public final class FederateUnableToUseTime extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateUnableToUseTime(String msg) {
    super(msg);
  }
}
