package hla.rti1516;

/** The federate is not constrained. */
public final class TimeConstrainedIsNotEnabled extends RTIexception {
  private static final long serialVersionUID = 1L;

  public TimeConstrainedIsNotEnabled(String msg) {
    super(msg);
  }
}
