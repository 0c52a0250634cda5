package hla.rti1516;

/** The region context is not valid. */
public final class InvalidRegionContext extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRegionContext(String msg) {
    super(msg);
  }
}
