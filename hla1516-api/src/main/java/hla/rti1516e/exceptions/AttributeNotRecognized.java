package hla.rti1516e.exceptions;

/** The attribute is not recognized. */
public final class AttributeNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotRecognized(String msg) {
    super(msg);
  }

  public AttributeNotRecognized(String message, Throwable cause) {
    super(message, cause);
  }
}
