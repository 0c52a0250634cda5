package hla.rti;

/** The restore is in progress. */
public class RestoreInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreInProgress(String reason) {
    super(reason);
  }

  public RestoreInProgress(String reason, int serial) {
    super(reason, serial);
  }
}
