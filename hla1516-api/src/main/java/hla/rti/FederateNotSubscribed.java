package hla.rti;

/** The federate is not subscribed. */
public class FederateNotSubscribed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateNotSubscribed(String reason) {
    super(reason);
  }

  public FederateNotSubscribed(String reason, int serial) {
    super(reason, serial);
  }
}
