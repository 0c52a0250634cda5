package hla.rti1516e.exceptions;

/** The save is not initiated. */
public final class SaveNotInitiated extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveNotInitiated(String msg) {
    super(msg);
  }

  public SaveNotInitiated(String message, Throwable cause) {
    super(message, cause);
  }
}
