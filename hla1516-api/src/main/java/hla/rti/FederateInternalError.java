package hla.rti;

/** The federate failed while it handled a callback. */
public class FederateInternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateInternalError(String reason) {
    super(reason);
  }

  public FederateInternalError(String reason, int serial) {
    super(reason, serial);
  }
}
