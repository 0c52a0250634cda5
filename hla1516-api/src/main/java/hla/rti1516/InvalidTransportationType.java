package hla.rti1516;

/** The transportation type is not valid. */
public final class InvalidTransportationType extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidTransportationType(String msg) {
    super(msg);
  }
}
