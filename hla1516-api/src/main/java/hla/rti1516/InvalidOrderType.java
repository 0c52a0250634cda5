package hla.rti1516;

/** The order type is not valid. */
public final class InvalidOrderType extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidOrderType(String msg) {
    super(msg);
  }
}
