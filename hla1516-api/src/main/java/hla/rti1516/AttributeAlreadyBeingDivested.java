package hla.rti1516;

/** The attribute is already being divested. */
public final class AttributeAlreadyBeingDivested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingDivested(String msg) {
    super(msg);
  }
}
