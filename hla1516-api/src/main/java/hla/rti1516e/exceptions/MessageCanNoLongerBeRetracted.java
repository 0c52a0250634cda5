package hla.rti1516e.exceptions;

/** The message can no longer be retracted. */
public final class MessageCanNoLongerBeRetracted extends RTIexception {
  private static final long serialVersionUID = 1L;

  public MessageCanNoLongerBeRetracted(String msg) {
    super(msg);
  }

  public MessageCanNoLongerBeRetracted(String message, Throwable cause) {
    super(message, cause);
  }
}
