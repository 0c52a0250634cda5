package hla.rti1516e.exceptions;

/** A MIM that a federate supplies cannot be designated HLAstandardMIM. */
public final class DesignatorIsHLAstandardMIM extends RTIexception {
  private static final long serialVersionUID = 1L;

  public DesignatorIsHLAstandardMIM(String msg) {
    super(msg);
  }

  public DesignatorIsHLAstandardMIM(String message, Throwable cause) {
    super(message, cause);
  }
}
