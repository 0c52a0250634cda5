package hla.rti;

/** The save is in progress. */
public class SaveInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveInProgress(String reason) {
    super(reason);
  }

  public SaveInProgress(String reason, int serial) {
    super(reason, serial);
  }
}
