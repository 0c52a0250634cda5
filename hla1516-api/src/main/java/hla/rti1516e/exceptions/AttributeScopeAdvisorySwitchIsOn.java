package hla.rti1516e.exceptions;

/** The attribute scope advisory switch is on. */
public final class AttributeScopeAdvisorySwitchIsOn extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeScopeAdvisorySwitchIsOn(String msg) {
    super(msg);
  }

  public AttributeScopeAdvisorySwitchIsOn(String message, Throwable cause) {
    super(message, cause);
  }
}
