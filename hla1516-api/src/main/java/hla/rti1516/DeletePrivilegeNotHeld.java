package hla.rti1516;

/** The delete privilege is not held. */
public final class DeletePrivilegeNotHeld extends RTIexception {
  private static final long serialVersionUID = 1L;

  public DeletePrivilegeNotHeld(String msg) {
    super(msg);
  }
}
