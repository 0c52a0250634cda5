package hla.rti;

/** The RTI failed for a reason that no other exception names. */
public class RTIinternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RTIinternalError(String reason) {
    super(reason);
  }

  public RTIinternalError(String reason, int serial) {
    super(reason, serial);
  }
}
