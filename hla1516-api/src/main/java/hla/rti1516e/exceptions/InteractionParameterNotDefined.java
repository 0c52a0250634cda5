package hla.rti1516e.exceptions;

/** The interaction parameter is not defined. */
public final class InteractionParameterNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionParameterNotDefined(String msg) {
    super(msg);
  }

  public InteractionParameterNotDefined(String message, Throwable cause) {
    super(message, cause);
  }
}
