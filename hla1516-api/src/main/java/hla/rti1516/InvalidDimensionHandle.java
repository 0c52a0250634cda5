package hla.rti1516;

/** The dimension handle is not valid. */
public final class InvalidDimensionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidDimensionHandle(String msg) {
    super(msg);
  }
}
