package hla.rti1516e.exceptions;

/** The lookahead is not valid. */
public final class InvalidLookahead extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLookahead(String msg) {
    super(msg);
  }

  public InvalidLookahead(String message, Throwable cause) {
    super(message, cause);
  }
}
