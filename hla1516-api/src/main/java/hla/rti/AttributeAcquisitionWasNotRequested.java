package hla.rti;

/** The attribute acquisition was not requested. */
public class AttributeAcquisitionWasNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAcquisitionWasNotRequested(String reason) {
    super(reason);
  }

  public AttributeAcquisitionWasNotRequested(String reason, int serial) {
    super(reason, serial);
  }
}
