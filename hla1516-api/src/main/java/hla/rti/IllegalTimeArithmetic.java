package hla.rti;

/** The result would be before the initial or after the final value. */
public class IllegalTimeArithmetic extends RTIexception {
  private static final long serialVersionUID = 1L;

  public IllegalTimeArithmetic(String reason) {
    super(reason);
  }

  public IllegalTimeArithmetic(String reason, int serial) {
    super(reason, serial);
  }
}
