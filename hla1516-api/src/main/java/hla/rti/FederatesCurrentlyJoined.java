package hla.rti;

/** The execution still has members. */
public class FederatesCurrentlyJoined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederatesCurrentlyJoined(String reason) {
    super(reason);
  }

  public FederatesCurrentlyJoined(String reason, int serial) {
    super(reason, serial);
  }
}
