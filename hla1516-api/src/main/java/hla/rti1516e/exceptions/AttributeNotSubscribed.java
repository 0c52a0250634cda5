package hla.rti1516e.exceptions;

/** The attribute is not subscribed. */
public final class AttributeNotSubscribed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotSubscribed(String msg) {
    super(msg);
  }

  public AttributeNotSubscribed(String message, Throwable cause) {
    super(message, cause);
  }
}
