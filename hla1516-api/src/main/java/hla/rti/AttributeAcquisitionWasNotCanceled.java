package hla.rti;

/** The attribute acquisition was not canceled. */
public class AttributeAcquisitionWasNotCanceled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAcquisitionWasNotCanceled(String reason) {
    super(reason);
  }

  public AttributeAcquisitionWasNotCanceled(String reason, int serial) {
    super(reason, serial);
  }
}
