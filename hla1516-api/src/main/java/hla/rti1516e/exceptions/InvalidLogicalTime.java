package hla.rti1516e.exceptions;

/** The logical time is not valid. */
public final class InvalidLogicalTime extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLogicalTime(String msg) {
    super(msg);
  }

  public InvalidLogicalTime(String message, Throwable cause) {
    super(message, cause);
  }
}
