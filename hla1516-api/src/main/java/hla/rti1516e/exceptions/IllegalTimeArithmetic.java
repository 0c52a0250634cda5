package hla.rti1516e.exceptions;

/** The standard's illegal time arithmetic. */
public final class IllegalTimeArithmetic extends RTIexception {
  private static final long serialVersionUID = 1L;

  public IllegalTimeArithmetic(String msg) {
    super(msg);
  }

  public IllegalTimeArithmetic(String message, Throwable cause) {
    super(message, cause);
  }
}
