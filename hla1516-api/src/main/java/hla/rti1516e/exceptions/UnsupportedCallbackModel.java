package hla.rti1516e.exceptions;

/** The RTI does not offer the callback model. */
public final class UnsupportedCallbackModel extends RTIexception {
  private static final long serialVersionUID = 1L;

  public UnsupportedCallbackModel(String msg) {
    super(msg);
  }

  public UnsupportedCallbackModel(String message, Throwable cause) {
    super(message, cause);
  }
}
