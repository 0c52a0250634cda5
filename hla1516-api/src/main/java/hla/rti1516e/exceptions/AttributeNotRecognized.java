package hla.rti1516e.exceptions;

/** The standard's attribute not recognized. */
public final class AttributeNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotRecognized(String msg) {
    super(msg);
  }

  public AttributeNotRecognized(String message, Throwable cause) {
    super(message, cause);
  }
}
