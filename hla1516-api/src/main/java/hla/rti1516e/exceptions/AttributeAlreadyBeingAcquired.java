package hla.rti1516e.exceptions;

/** The attribute is already being acquired. */
public final class AttributeAlreadyBeingAcquired extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingAcquired(String msg) {
    super(msg);
  }

  public AttributeAlreadyBeingAcquired(String message, Throwable cause) {
    super(message, cause);
  }
}
