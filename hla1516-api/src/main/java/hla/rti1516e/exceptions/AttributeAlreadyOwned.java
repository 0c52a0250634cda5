package hla.rti1516e.exceptions;

/** The attribute is already owned. */
public final class AttributeAlreadyOwned extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyOwned(String msg) {
    super(msg);
  }

  public AttributeAlreadyOwned(String message, Throwable cause) {
    super(message, cause);
  }
}
