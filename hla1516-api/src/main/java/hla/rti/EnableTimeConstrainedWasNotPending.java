package hla.rti;

/** The federate had not asked to become constrained. */
public class EnableTimeConstrainedWasNotPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public EnableTimeConstrainedWasNotPending(String reason) {
    super(reason);
  }

  public EnableTimeConstrainedWasNotPending(String reason, int serial) {
    super(reason, serial);
  }
}
