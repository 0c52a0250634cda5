package hla.rti1516;

/** The object instance name is not reserved. */
public final class ObjectInstanceNameNotReserved extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectInstanceNameNotReserved(String msg) {
    super(msg);
  }
}
