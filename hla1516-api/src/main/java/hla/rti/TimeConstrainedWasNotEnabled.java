package hla.rti;

/** The federate is not constrained. */
public class TimeConstrainedWasNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedWasNotEnabled(String reason) {
    super(reason);
  }

  public TimeConstrainedWasNotEnabled(String reason, int serial) {
    super(reason, serial);
  }
}
