package hla.rti1516;

/** The attribute relevance advisory switch is off. */
public final class AttributeRelevanceAdvisorySwitchIsOff extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeRelevanceAdvisorySwitchIsOff(String msg) {
    super(msg);
  }
}
