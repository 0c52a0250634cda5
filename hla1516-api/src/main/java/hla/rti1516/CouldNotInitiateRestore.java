package hla.rti1516;

/** The federate cannot begin to restore its state. */
public final class CouldNotInitiateRestore extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotInitiateRestore(String msg) {
    super(msg);
  }
}
