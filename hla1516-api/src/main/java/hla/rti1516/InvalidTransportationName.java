package hla.rti1516;

/** The transportation name is not valid. */
public final class InvalidTransportationName extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationName(String msg) {
    super(msg);
  }
}
