package hla.rti;

/** The FED is malformed. */
public class ErrorReadingFED extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ErrorReadingFED(String reason) {
    super(reason);
  }

  public ErrorReadingFED(String reason, int serial) {
    super(reason, serial);
  }
}
