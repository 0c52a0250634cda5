package hla.rti1516e.exceptions;

/** The standard's interaction class not published. */
public final class InteractionClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotPublished(String msg) {
    super(msg);
  }

  public InteractionClassNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}
