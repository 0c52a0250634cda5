package hla.rti1516e.exceptions;

/** The attribute is already being changed. */
public final class AttributeAlreadyBeingChanged extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingChanged(String msg) {
    super(msg);
  }

  public AttributeAlreadyBeingChanged(String message, Throwable cause) {
    super(message, cause);
  }
}
