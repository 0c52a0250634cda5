package hla.rti1516e.exceptions;

/** The save is in progress. */
public final class SaveInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveInProgress(String msg) {
    super(msg);
  }

  public SaveInProgress(String message, Throwable cause) {
    super(message, cause);
  }
}
