package hla.rti1516e.exceptions;

/** The name set was empty. */
public final class NameSetWasEmpty extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NameSetWasEmpty(String msg) {
    super(msg);
  }

  public NameSetWasEmpty(String message, Throwable cause) {
    super(message, cause);
  }
}
