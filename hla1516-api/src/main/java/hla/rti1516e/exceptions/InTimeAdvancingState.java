package hla.rti1516e.exceptions;

/** The standard's in time advancing state. */
public final class InTimeAdvancingState extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InTimeAdvancingState(String msg) {
    super(msg);
  }

  public InTimeAdvancingState(String message, Throwable cause) {
    super(message, cause);
  }
}
