package hla.rti1516;

/** The RTI failed for a reason that no other exception names. */
public class RTIinternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RTIinternalError(String msg) {
    super(msg);
  }
}
