package hla.rti1516e.exceptions;

/** The attribute acquisition was not requested. */
public final class AttributeAcquisitionWasNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeAcquisitionWasNotRequested(String msg) {
    super(msg);
  }

  public AttributeAcquisitionWasNotRequested(String message, Throwable cause) {
    super(message, cause);
  }
}
