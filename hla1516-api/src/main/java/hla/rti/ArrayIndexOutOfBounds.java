package hla.rti;

/** The collection or region has no such index or handle. */
public class ArrayIndexOutOfBounds extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ArrayIndexOutOfBounds(String reason) {
    super(reason);
  }

  public ArrayIndexOutOfBounds(String reason, int serial) {
    super(reason, serial);
  }
}
