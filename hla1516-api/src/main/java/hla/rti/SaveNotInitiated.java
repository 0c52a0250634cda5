package hla.rti;

/** The save is not initiated. */
public class SaveNotInitiated extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveNotInitiated(String reason) {
    super(reason);
  }

  public SaveNotInitiated(String reason, int serial) {
    super(reason, serial);
  }
}
