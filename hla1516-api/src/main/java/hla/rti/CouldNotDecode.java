package hla.rti;

/** The bytes are not an encoding of the type. */
public class CouldNotDecode extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotDecode(String reason) {
    super(reason);
  }

  public CouldNotDecode(String reason, int serial) {
    super(reason, serial);
  }
}
