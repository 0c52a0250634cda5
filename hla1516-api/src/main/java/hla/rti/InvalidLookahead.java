package hla.rti;

/** The lookahead is not valid. */
public class InvalidLookahead extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLookahead(String reason) {
    super(reason);
  }

  public InvalidLookahead(String reason, int serial) {
    super(reason, serial);
  }
}
