package hla.rti1516e.exceptions;

/** The attribute is already being divested. */
public final class AttributeAlreadyBeingDivested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingDivested(String msg) {
    super(msg);
  }

  public AttributeAlreadyBeingDivested(String message, Throwable cause) {
    super(message, cause);
  }
}
