package hla.rti;

/** A request to become constrained is pending. */
public class EnableTimeConstrainedPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public EnableTimeConstrainedPending(String reason) {
    super(reason);
  }

  public EnableTimeConstrainedPending(String reason, int serial) {
    super(reason, serial);
  }
}
