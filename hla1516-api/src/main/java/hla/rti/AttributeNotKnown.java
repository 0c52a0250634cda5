package hla.rti;

/** The attribute is not known. */
public class AttributeNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotKnown(String reason) {
    super(reason);
  }

  public AttributeNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
