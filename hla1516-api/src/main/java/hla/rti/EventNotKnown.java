package hla.rti;

/** The event is not known. */
public class EventNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public EventNotKnown(String reason) {
    super(reason);
  }

  public EventNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
