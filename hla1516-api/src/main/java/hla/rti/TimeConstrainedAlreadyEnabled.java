package hla.rti;

/** The federate is already constrained. */
public class TimeConstrainedAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedAlreadyEnabled(String reason) {
    super(reason);
  }

  public TimeConstrainedAlreadyEnabled(String reason, int serial) {
    super(reason, serial);
  }
}
