package hla.rti;

/** The time advance was not in progress. */
public class TimeAdvanceWasNotInProgress extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeAdvanceWasNotInProgress(String reason) {
    super(reason);
  }

  public TimeAdvanceWasNotInProgress(String reason, int serial) {
    super(reason, serial);
  }
}
