package hla.rti1516;

/** The asynchronous delivery is already disabled. */
public final class AsynchronousDeliveryAlreadyDisabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AsynchronousDeliveryAlreadyDisabled(String msg) {
    super(msg);
  }
}
