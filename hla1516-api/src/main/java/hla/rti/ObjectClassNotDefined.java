package hla.rti;

/** The object class is not defined. */
public class ObjectClassNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotDefined(String reason) {
    super(reason);
  }

  public ObjectClassNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
