package hla.rti;

/** The attribute is already owned. */
public class AttributeAlreadyOwned extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyOwned(String reason) {
    super(reason);
  }

  public AttributeAlreadyOwned(String reason, int serial) {
    super(reason, serial);
  }
}
