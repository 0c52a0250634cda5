package hla.rti1516;

/** The object instance is not known. */
public final class ObjectInstanceNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNotKnown(String msg) {
    super(msg);
  }
}
