package hla.rti1516e.exceptions;

/** The order name is not valid. */
public final class InvalidOrderName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidOrderName(String msg) {
    super(msg);
  }

  public InvalidOrderName(String message, Throwable cause) {
    super(message, cause);
  }
}
