package hla.rti1516e.exceptions;

/** The federate did not ask to reserve that name. */
public final class UnknownName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public UnknownName(String msg) {
    super(msg);
  }

  public UnknownName(String message, Throwable cause) {
    super(message, cause);
  }
}
