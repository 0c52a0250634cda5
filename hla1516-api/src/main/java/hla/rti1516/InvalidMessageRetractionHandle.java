package hla.rti1516;

/** The message retraction handle is not valid. */
public final class InvalidMessageRetractionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidMessageRetractionHandle(String msg) {
    super(msg);
  }
}
