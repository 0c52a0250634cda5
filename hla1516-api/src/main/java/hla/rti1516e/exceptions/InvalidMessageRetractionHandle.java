package hla.rti1516e.exceptions;

/** The standard's invalid message retraction handle. */
public final class InvalidMessageRetractionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidMessageRetractionHandle(String msg) {
    super(msg);
  }

  public InvalidMessageRetractionHandle(String message, Throwable cause) {
    super(message, cause);
  }
}
