package hla.rti;

/** The federate cannot restore its state. */
public class CouldNotRestore extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotRestore(String reason) {
    super(reason);
  }

  public CouldNotRestore(String reason, int serial) {
    super(reason, serial);
  }
}
