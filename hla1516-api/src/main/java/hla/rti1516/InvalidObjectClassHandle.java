package hla.rti1516;

/** The object class handle is not valid. */
public final class InvalidObjectClassHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidObjectClassHandle(String msg) {
    super(msg);
  }
}
