package hla.rti;

/** The region context is not valid. */
public class InvalidRegionContext extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegionContext(String reason) {
    super(reason);
  }

  public InvalidRegionContext(String reason, int serial) {
    super(reason, serial);
  }
}
