package hla.rti;

/** The attribute is already being acquired. */
public class AttributeAlreadyBeingAcquired extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyBeingAcquired(String reason) {
    super(reason);
  }

  public AttributeAlreadyBeingAcquired(String reason, int serial) {
    super(reason, serial);
  }
}
