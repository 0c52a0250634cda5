package hla.rti;

/** The asynchronous delivery is already disabled. */
public class AsynchronousDeliveryAlreadyDisabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AsynchronousDeliveryAlreadyDisabled(String reason) {
    super(reason);
  }

  public AsynchronousDeliveryAlreadyDisabled(String reason, int serial) {
    super(reason, serial);
  }
}
