package hla.rti1516e.exceptions;

/** No federate is waiting to acquire the attribute. */
public final class NoAcquisitionPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoAcquisitionPending(String msg) {
    super(msg);
  }

  public NoAcquisitionPending(String message, Throwable cause) {
    super(message, cause);
  }
}
