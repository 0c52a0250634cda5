package hla.rti;

/** The asynchronous delivery is already enabled. */
public class AsynchronousDeliveryAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AsynchronousDeliveryAlreadyEnabled(String reason) {
    super(reason);
  }

  public AsynchronousDeliveryAlreadyEnabled(String reason, int serial) {
    super(reason, serial);
  }
}
