package hla.rti1516;

/** The interaction relevance advisory switch is off. */
public final class InteractionRelevanceAdvisorySwitchIsOff extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionRelevanceAdvisorySwitchIsOff(String msg) {
    super(msg);
  }
}
