package hla.rti1516;

/** The attribute is not recognized. */
public final class AttributeNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotRecognized(String msg) {
    super(msg);
  }
}
