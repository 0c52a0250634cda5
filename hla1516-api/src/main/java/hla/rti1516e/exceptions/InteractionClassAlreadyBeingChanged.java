package hla.rti1516e.exceptions;

/** The interaction class is already being changed. */
public final class InteractionClassAlreadyBeingChanged extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassAlreadyBeingChanged(String msg) {
    super(msg);
  }

  public InteractionClassAlreadyBeingChanged(String message, Throwable cause) {
    super(message, cause);
  }
}
