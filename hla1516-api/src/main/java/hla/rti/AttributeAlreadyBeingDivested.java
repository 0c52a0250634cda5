package hla.rti;

/** The attribute is already being divested. */
public class AttributeAlreadyBeingDivested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingDivested(String reason) {
    super(reason);
  }

  public AttributeAlreadyBeingDivested(String reason, int serial) {
    super(reason, serial);
  }
}
