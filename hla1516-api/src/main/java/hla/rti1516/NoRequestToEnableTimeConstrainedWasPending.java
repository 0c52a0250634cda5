package hla.rti1516;

/** The federate had not asked to become constrained. */
public final class NoRequestToEnableTimeConstrainedWasPending extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NoRequestToEnableTimeConstrainedWasPending(String msg) {
    super(msg);
  }
}
