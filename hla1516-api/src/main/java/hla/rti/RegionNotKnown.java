package hla.rti;

/** The region is not known. */
public class RegionNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionNotKnown(String reason) {
    super(reason);
  }

  public RegionNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
