package hla.rti1516e.exceptions;

/** The region is not created by this federate. */
public final class RegionNotCreatedByThisFederate extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionNotCreatedByThisFederate(String msg) {
    super(msg);
  }

  public RegionNotCreatedByThisFederate(String message, Throwable cause) {
    super(message, cause);
  }
}
