package hla.rti1516;

/** The federate could not take note of the instance. */
public final class CouldNotDiscover extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotDiscover(String msg) {
    super(msg);
  }
}
