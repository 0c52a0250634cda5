package hla.rti;

/** The time advance is already in progress. */
public class TimeAdvanceAlreadyInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeAdvanceAlreadyInProgress(String reason) {
    super(reason);
  }

  public TimeAdvanceAlreadyInProgress(String reason, int serial) {
    super(reason, serial);
  }
}
