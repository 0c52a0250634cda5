package hla.rti1516e.exceptions;

/** The attribute is not defined. */
public final class AttributeNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotDefined(String msg) {
    super(msg);
  }

  public AttributeNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}
