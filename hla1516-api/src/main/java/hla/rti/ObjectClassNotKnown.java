package hla.rti;

/** The object class is not known. */
public class ObjectClassNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotKnown(String reason) {
    super(reason);
  }

  public ObjectClassNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
