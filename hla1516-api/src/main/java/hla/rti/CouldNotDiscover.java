package hla.rti;

/** The federate could not take note of the instance. */
public class CouldNotDiscover extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotDiscover(String reason) {
    super(reason);
  }

  public CouldNotDiscover(String reason, int serial) {
    super(reason, serial);
  }
}
