package hla.rti1516e.exceptions;

/** The standard's federate name already in use. */
public final class FederateNameAlreadyInUse extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNameAlreadyInUse(String msg) {
    super(msg);
  }

  public FederateNameAlreadyInUse(String message, Throwable cause) {
    super(message, cause);
  }
}
