package hla.rti1516e.exceptions;

/** The standard's name not found. */
public final class NameNotFound extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NameNotFound(String msg) {
    super(msg);
  }

  public NameNotFound(String message, Throwable cause) {
    super(message, cause);
  }
}
