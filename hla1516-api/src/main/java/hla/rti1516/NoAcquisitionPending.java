package hla.rti1516;

/** No federate is waiting to acquire the attribute. */
public class NoAcquisitionPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoAcquisitionPending(String msg) {
    super(msg);
  }
}
