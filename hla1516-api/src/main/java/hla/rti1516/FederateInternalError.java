package hla.rti1516;

/** The federate failed while it handled a callback. */
public final class FederateInternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateInternalError(String msg) {
    super(msg);
  }
}
