package hla.rti1516e.exceptions;

/** The interaction class is not defined. */
public final class InteractionClassNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotDefined(String msg) {
    super(msg);
  }

  public InteractionClassNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}
