package hla.rti1516;

/** The execution still has members. */
public final class FederatesCurrentlyJoined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederatesCurrentlyJoined(String msg) {
    super(msg);
  }
}
