package hla.rti;

/** The ordering handle is not valid. */
public class InvalidOrderingHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidOrderingHandle(String reason) {
    super(reason);
  }

  public InvalidOrderingHandle(String reason, int serial) {
    super(reason, serial);
  }
}
