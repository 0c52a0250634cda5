package hla.rti1516;

/** The object class relevance advisory switch is on. */
public final class ObjectClassRelevanceAdvisorySwitchIsOn extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassRelevanceAdvisorySwitchIsOn(String msg) {
    super(msg);
  }
}
