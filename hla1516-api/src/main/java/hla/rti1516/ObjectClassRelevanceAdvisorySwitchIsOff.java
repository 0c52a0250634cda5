package hla.rti1516;

/** The object class relevance advisory switch is off. */
public final class ObjectClassRelevanceAdvisorySwitchIsOff extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassRelevanceAdvisorySwitchIsOff(String msg) {
    super(msg);
  }
}
