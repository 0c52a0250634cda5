package hla.rti1516;

/** The attribute is not defined. */
public final class AttributeNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotDefined(String msg) {
    super(msg);
  }
}
