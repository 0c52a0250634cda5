package hla.rti1516e.exceptions;

/** The logical time interval is not valid. */
public final class InvalidLogicalTimeInterval extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLogicalTimeInterval(String msg) {
    super(msg);
  }

  public InvalidLogicalTimeInterval(String message, Throwable cause) {
    super(message, cause);
  }
}
