package hla.rti;

/** An extent is missing, reversed or outside the space. */
public class InvalidExtents extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidExtents(String reason) {
    super(reason);
  }

  public InvalidExtents(String reason, int serial) {
    super(reason, serial);
  }
}
