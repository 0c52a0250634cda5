package hla.rti;

/** The object class is not published. */
public class ObjectClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotPublished(String reason) {
    super(reason);
  }

  public ObjectClassNotPublished(String reason, int serial) {
    super(reason, serial);
  }
}
