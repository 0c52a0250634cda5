package hla.rti;

/** The space is not defined. */
public class SpaceNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SpaceNotDefined(String reason) {
    super(reason);
  }

  public SpaceNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
