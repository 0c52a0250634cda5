package hla.rti1516;

/** The message can no longer be retracted. */
public final class MessageCanNoLongerBeRetracted extends RTIexception {
  private static final long serialVersionUID = 1L;

  public MessageCanNoLongerBeRetracted(String msg) {
    super(msg);
  }
}
