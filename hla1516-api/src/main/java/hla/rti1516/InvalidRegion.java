package hla.rti1516;

/** The region is not valid. */
public final class InvalidRegion extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegion(String msg) {
    super(msg);
  }
}
