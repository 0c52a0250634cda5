package hla.rti1516e.exceptions;

/** The asynchronous delivery is already enabled. */
public final class AsynchronousDeliveryAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AsynchronousDeliveryAlreadyEnabled(String msg) {
    super(msg);
  }

  public AsynchronousDeliveryAlreadyEnabled(String message, Throwable cause) {
    super(message, cause);
  }
}
