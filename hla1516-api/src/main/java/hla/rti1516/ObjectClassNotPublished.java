package hla.rti1516;

/** The object class is not published. */
public final class ObjectClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectClassNotPublished(String msg) {
    super(msg);
  }
}
