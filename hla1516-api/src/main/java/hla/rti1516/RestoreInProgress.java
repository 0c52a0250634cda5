package hla.rti1516;

/** The restore is in progress. */
public final class RestoreInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreInProgress(String msg) {
    super(msg);
  }
}
