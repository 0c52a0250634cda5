package hla.rti1516;

/** The attribute divestiture was not requested. */
public final class AttributeDivestitureWasNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeDivestitureWasNotRequested(String msg) {
    super(msg);
  }
}
