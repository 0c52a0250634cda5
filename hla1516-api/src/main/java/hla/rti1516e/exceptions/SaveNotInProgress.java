package hla.rti1516e.exceptions;

/** The save is not in progress. */
public final class SaveNotInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveNotInProgress(String msg) {
    super(msg);
  }

  public SaveNotInProgress(String message, Throwable cause) {
    super(message, cause);
  }
}
