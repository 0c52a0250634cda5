package hla.rti;

/** The resign action is not valid. */
public class InvalidResignAction extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidResignAction(String reason) {
    super(reason);
  }

  public InvalidResignAction(String reason, int serial) {
    super(reason, serial);
  }
}
