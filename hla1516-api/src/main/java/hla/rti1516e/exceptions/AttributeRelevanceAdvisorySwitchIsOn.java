package hla.rti1516e.exceptions;

/** The attribute relevance advisory switch is on. */
public final class AttributeRelevanceAdvisorySwitchIsOn extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeRelevanceAdvisorySwitchIsOn(String msg) {
    super(msg);
  }

  public AttributeRelevanceAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
