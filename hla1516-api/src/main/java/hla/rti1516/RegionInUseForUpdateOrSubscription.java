package hla.rti1516;

/** The region is in use for update or subscription. */
public final class RegionInUseForUpdateOrSubscription extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionInUseForUpdateOrSubscription(String msg) {
    super(msg);
  }
}
