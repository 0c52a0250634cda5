package hla.rti1516e.exceptions;

/** The standard's unknown name. */
public final class UnknownName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public UnknownName(String msg) {
    super(msg);
  }

  public UnknownName(String message, Throwable cause) {
    super(message, cause);
  }
}
