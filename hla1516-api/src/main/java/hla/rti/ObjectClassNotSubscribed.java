package hla.rti;

/** The object class is not subscribed. */
public class ObjectClassNotSubscribed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotSubscribed(String reason) {
    super(reason);
  }

  public ObjectClassNotSubscribed(String reason, int serial) {
    super(reason, serial);
  }
}
