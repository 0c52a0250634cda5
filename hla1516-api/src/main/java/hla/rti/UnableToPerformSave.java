package hla.rti;

/** The federate cannot save its state. */
public class UnableToPerformSave extends RTIexception {
  private static final long serialVersionUID = 1L;

  public UnableToPerformSave(String reason) {
    super(reason);
  }

  public UnableToPerformSave(String reason, int serial) {
    super(reason, serial);
  }
}
