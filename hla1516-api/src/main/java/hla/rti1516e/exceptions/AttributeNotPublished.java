package hla.rti1516e.exceptions;

/** The attribute is not published. */
public final class AttributeNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotPublished(String msg) {
    super(msg);
  }

  public AttributeNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}
