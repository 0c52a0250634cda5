package hla.rti1516e.exceptions;

/** The interaction class is not published. */
public final class InteractionClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotPublished(String msg) {
    super(msg);
  }

  public InteractionClassNotPublished(String message, Throwable cause) {
    super(message, cause);
  }
}
