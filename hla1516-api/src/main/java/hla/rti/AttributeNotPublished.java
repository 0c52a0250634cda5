package hla.rti;

/** The attribute is not published. */
public class AttributeNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotPublished(String reason) {
    super(reason);
  }

  public AttributeNotPublished(String reason, int serial) {
    super(reason, serial);
  }
}
