package hla.rti1516e.exceptions;

/** The update rate designator is not valid. */
public final class InvalidUpdateRateDesignator extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidUpdateRateDesignator(String msg) {
    super(msg);
  }

  public InvalidUpdateRateDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}
