package hla.rti1516e.exceptions;

/** The result would be before the initial or after the final value. */
public final class IllegalTimeArithmetic extends RTIexception {
  private static final long serialVersionUID = 1L;

  public IllegalTimeArithmetic(String msg) {
    super(msg);
  }

  public IllegalTimeArithmetic(String message, Throwable cause) {
    super(message, cause);
  }
}
