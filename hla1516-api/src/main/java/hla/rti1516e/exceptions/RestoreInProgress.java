package hla.rti1516e.exceptions;

/** The restore is in progress. */
public final class RestoreInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreInProgress(String msg) {
    super(msg);
  }

  public RestoreInProgress(String message, Throwable cause) {
    super(message, cause);
  }
}
