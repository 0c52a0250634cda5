package hla.rti1516;

/** The attribute acquisition was not canceled. */
public final class AttributeAcquisitionWasNotCanceled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAcquisitionWasNotCanceled(String msg) {
    super(msg);
  }
}
