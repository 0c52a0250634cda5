package hla.rti;

/** The ownership acquisition is pending. */
public class OwnershipAcquisitionPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public OwnershipAcquisitionPending(String reason) {
    super(reason);
  }

  public OwnershipAcquisitionPending(String reason, int serial) {
    super(reason, serial);
  }
}
