package hla.rti1516e.exceptions;

/** The standard's object instance name in use. */
public final class ObjectInstanceNameInUse extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNameInUse(String msg) {
    super(msg);
  }

  public ObjectInstanceNameInUse(String message, Throwable cause) {
    super(message, cause);
  }
}
