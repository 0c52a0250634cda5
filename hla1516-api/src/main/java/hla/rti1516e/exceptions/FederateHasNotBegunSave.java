package hla.rti1516e.exceptions;

/** The federate has not begun save. */
public final class FederateHasNotBegunSave extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateHasNotBegunSave(String msg) {
    super(msg);
  }

  public FederateHasNotBegunSave(String message, Throwable cause) {
    super(message, cause);
  }
}
