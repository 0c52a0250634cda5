package hla.rti1516e.exceptions;

/** The MIM is malformed. */
public final class ErrorReadingMIM extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ErrorReadingMIM(String msg) {
    super(msg);
  }

  public ErrorReadingMIM(String message, Throwable cause) {
    super(message, cause);
  }
}
