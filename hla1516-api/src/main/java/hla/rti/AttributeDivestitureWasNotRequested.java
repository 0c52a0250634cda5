package hla.rti;

/** The attribute divestiture was not requested. */
public class AttributeDivestitureWasNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public AttributeDivestitureWasNotRequested(String reason) {
    super(reason);
  }

  public AttributeDivestitureWasNotRequested(String reason, int serial) {
    super(reason, serial);
  }
}
