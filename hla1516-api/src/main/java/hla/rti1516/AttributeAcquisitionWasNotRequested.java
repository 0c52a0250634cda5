package hla.rti1516;

/** The attribute acquisition was not requested. */
public final class AttributeAcquisitionWasNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAcquisitionWasNotRequested(String msg) {
    super(msg);
  }
}
