package hla.rti1516e.exceptions;

/** The region does not contain specified dimension. */
public final class RegionDoesNotContainSpecifiedDimension extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RegionDoesNotContainSpecifiedDimension(String msg) {
    super(msg);
  }

  public RegionDoesNotContainSpecifiedDimension(String message, Throwable cause) {
    super(message, cause);
  }
}
