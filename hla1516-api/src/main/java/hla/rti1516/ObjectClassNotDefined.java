package hla.rti1516;

/** The object class is not defined. */
public final class ObjectClassNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotDefined(String msg) {
    super(msg);
  }
}
