package hla.rti1516e.exceptions;

/** The interaction relevance advisory switch is off. */
public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionRelevanceAdvisorySwitchIsOff(String msg) {
    super(msg);
  }

  public InteractionRelevanceAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
