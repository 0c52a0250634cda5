package hla.rti;

/** The dimension is not defined. */
public class DimensionNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public DimensionNotDefined(String reason) {
    super(reason);
  }

  public DimensionNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
