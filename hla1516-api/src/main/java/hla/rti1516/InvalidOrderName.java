package hla.rti1516;

/** The order name is not valid. */
public final class InvalidOrderName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidOrderName(String msg) {
    super(msg);
  }
}
