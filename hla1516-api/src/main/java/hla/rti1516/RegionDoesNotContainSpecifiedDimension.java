package hla.rti1516;

/** The region does not contain specified dimension. */
public final class RegionDoesNotContainSpecifiedDimension extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionDoesNotContainSpecifiedDimension(String msg) {
    super(msg);
  }
}
