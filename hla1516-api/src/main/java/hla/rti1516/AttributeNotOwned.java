package hla.rti1516;

/** The attribute is not owned. */
public final class AttributeNotOwned extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeNotOwned(String msg) {
    super(msg);
  }
}
