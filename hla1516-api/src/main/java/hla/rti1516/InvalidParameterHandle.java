package hla.rti1516;

/** The parameter handle is not valid. */
public final class InvalidParameterHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidParameterHandle(String msg) {
    super(msg);
  }
}
