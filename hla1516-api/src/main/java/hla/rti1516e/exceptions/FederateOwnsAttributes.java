package hla.rti1516e.exceptions;

/** The federate owns attributes. */
public final class FederateOwnsAttributes extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateOwnsAttributes(String msg) {
    super(msg);
  }

  public FederateOwnsAttributes(String message, Throwable cause) {
    super(message, cause);
  }
}
