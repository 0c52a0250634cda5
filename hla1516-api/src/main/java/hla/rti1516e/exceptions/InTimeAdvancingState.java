package hla.rti1516e.exceptions;

/** A time advance is pending. */
public final class InTimeAdvancingState extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InTimeAdvancingState(String msg) {
    super(msg);
  }

  public InTimeAdvancingState(String message, Throwable cause) {
    super(message, cause);
  }
}
