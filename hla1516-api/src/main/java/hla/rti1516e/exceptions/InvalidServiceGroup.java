package hla.rti1516e.exceptions;

/** The service group is not valid. */
public final class InvalidServiceGroup extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidServiceGroup(String msg) {
    super(msg);
  }

  public InvalidServiceGroup(String message, Throwable cause) {
    super(message, cause);
  }
}
