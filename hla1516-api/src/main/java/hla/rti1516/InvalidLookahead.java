package hla.rti1516;

/** The lookahead is not valid. */
public final class InvalidLookahead extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLookahead(String msg) {
    super(msg);
  }
}
