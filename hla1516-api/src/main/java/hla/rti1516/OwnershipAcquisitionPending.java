package hla.rti1516;

/** The ownership acquisition is pending. */
public final class OwnershipAcquisitionPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public OwnershipAcquisitionPending(String msg) {
    super(msg);
  }
}
