package hla.rti;

/** The transportation handle is not valid. */
public class InvalidTransportationHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationHandle(String reason) {
    super(reason);
  }

  public InvalidTransportationHandle(String reason, int serial) {
    super(reason, serial);
  }
}
