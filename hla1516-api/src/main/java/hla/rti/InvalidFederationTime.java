package hla.rti;

/** The federation time is not valid. */
public class InvalidFederationTime extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidFederationTime(String reason) {
    super(reason);
  }

  public InvalidFederationTime(String reason, int serial) {
    super(reason, serial);
  }
}
