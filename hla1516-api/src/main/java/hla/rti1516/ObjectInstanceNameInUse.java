package hla.rti1516;

/** The object instance name is in use. */
public final class ObjectInstanceNameInUse extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNameInUse(String msg) {
    super(msg);
  }
}
