package hla.rti;

/** The region is in use. */
public class RegionInUse extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionInUse(String reason) {
    super(reason);
  }

  public RegionInUse(String reason, int serial) {
    super(reason, serial);
  }
}
