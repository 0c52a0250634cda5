package hla.rti1516e.exceptions;

/** The standard's invalid update rate designator. */
public final class InvalidUpdateRateDesignator extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidUpdateRateDesignator(String msg) {
    super(msg);
  }

  public InvalidUpdateRateDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}
