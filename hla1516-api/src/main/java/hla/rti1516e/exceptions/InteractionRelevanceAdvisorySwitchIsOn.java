package hla.rti1516e.exceptions;

/** The interaction relevance advisory switch is on. */
public final class InteractionRelevanceAdvisorySwitchIsOn extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionRelevanceAdvisorySwitchIsOn(String msg) {
    super(msg);
  }

  public InteractionRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
