package hla.rti1516;

/** The object class is not recognized. */
public final class ObjectClassNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotRecognized(String msg) {
    super(msg);
  }
}
