package hla.rti1516e.exceptions;

/** The object instance is not known. */
public final class ObjectInstanceNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNotKnown(String msg) {
    super(msg);
  }

  public ObjectInstanceNotKnown(String message, Throwable cause) {
    super(message, cause);
  }
}
