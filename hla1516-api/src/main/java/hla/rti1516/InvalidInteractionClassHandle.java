package hla.rti1516;

/** The interaction class handle is not valid. */
public final class InvalidInteractionClassHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidInteractionClassHandle(String msg) {
    super(msg);
  }
}
