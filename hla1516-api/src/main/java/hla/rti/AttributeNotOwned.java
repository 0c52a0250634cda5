package hla.rti;

/** The attribute is not owned. */
public class AttributeNotOwned extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotOwned(String reason) {
    super(reason);
  }

  public AttributeNotOwned(String reason, int serial) {
    super(reason, serial);
  }
}
