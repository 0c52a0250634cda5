package hla.rti1516e.exceptions;

/** The federate name is already in use. */
public final class FederateNameAlreadyInUse extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNameAlreadyInUse(String msg) {
    super(msg);
  }

  public FederateNameAlreadyInUse(String message, Throwable cause) {
    super(message, cause);
  }
}
