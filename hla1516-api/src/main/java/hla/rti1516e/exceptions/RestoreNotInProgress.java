package hla.rti1516e.exceptions;

/** The restore is not in progress. */
public final class RestoreNotInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreNotInProgress(String msg) {
    super(msg);
  }

  public RestoreNotInProgress(String message, Throwable cause) {
    super(message, cause);
  }
}
