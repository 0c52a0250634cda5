package hla.rti1516e.exceptions;

/** The region is in use for update or subscription. */
public final class RegionInUseForUpdateOrSubscription extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionInUseForUpdateOrSubscription(String msg) {
    super(msg);
  }

  public RegionInUseForUpdateOrSubscription(String message, Throwable cause) {
    super(message, cause);
  }
}
