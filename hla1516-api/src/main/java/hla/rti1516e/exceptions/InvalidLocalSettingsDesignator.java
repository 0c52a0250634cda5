package hla.rti1516e.exceptions;

/** The local settings designator is not valid. */
public final class InvalidLocalSettingsDesignator extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidLocalSettingsDesignator(String msg) {
    super(msg);
  }

  public InvalidLocalSettingsDesignator(String message, Throwable cause) {
    super(message, cause);
  }
}
