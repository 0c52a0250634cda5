package hla.rti1516e.exceptions;

/** The standard's invalid logical time. */
public final class InvalidLogicalTime extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLogicalTime(String msg) {
    super(msg);
  }

  public InvalidLogicalTime(String message, Throwable cause) {
    super(message, cause);
  }
}
