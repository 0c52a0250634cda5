package hla.rti1516e.exceptions;

/** The attribute scope advisory switch is off. */
public final class AttributeScopeAdvisorySwitchIsOff extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeScopeAdvisorySwitchIsOff(String msg) {
    super(msg);
  }

  public AttributeScopeAdvisorySwitchIsOff(String message, Throwable cause) {
    super(message, cause);
  }
}
