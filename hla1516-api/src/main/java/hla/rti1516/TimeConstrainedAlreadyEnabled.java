package hla.rti1516;

/** The federate is already constrained. */
public final class TimeConstrainedAlreadyEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedAlreadyEnabled(String msg) {
    super(msg);
  }
}
