package hla.rti1516e.exceptions;

/** The RTI could not create the logical time factory. */
public final class CouldNotCreateLogicalTimeFactory extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotCreateLogicalTimeFactory(String msg) {
    super(msg);
  }

  public CouldNotCreateLogicalTimeFactory(String message, Throwable cause) {
    super(message, cause);
  }
}
