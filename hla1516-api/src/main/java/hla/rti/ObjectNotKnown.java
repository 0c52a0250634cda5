package hla.rti;

/** The object is not known. */
public class ObjectNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectNotKnown(String reason) {
    super(reason);
  }

  public ObjectNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
