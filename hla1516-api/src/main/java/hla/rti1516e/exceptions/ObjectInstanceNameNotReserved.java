package hla.rti1516e.exceptions;

/** The object instance name is not reserved. */
public final class ObjectInstanceNameNotReserved extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNameNotReserved(String msg) {
    super(msg);
  }

  public ObjectInstanceNameNotReserved(String message, Throwable cause) {
    super(message, cause);
  }
}
