package hla.rti1516;

/** The attribute is already owned. */
public final class AttributeAlreadyOwned extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAlreadyOwned(String msg) {
    super(msg);
  }
}
