package hla.rti1516;

/** The service group is not valid. */
public final class InvalidServiceGroup extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidServiceGroup(String msg) {
    super(msg);
  }
}
