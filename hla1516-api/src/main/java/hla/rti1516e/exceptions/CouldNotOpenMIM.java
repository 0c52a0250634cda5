package hla.rti1516e.exceptions;

/** The RTI could not open the MIM. */
public final class CouldNotOpenMIM extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotOpenMIM(String msg) {
    super(msg);
  }

  public CouldNotOpenMIM(String message, Throwable cause) {
    super(message, cause);
  }
}
