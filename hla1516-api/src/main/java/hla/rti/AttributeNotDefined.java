package hla.rti;

/** The attribute is not defined. */
public class AttributeNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotDefined(String reason) {
    super(reason);
  }

  public AttributeNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
