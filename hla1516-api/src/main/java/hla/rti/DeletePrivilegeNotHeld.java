package hla.rti;

/** The delete privilege is not held. */
public class DeletePrivilegeNotHeld extends RTIexception {
  private static final long serialVersionUID = 1L;

  public DeletePrivilegeNotHeld(String reason) {
    super(reason);
  }

  public DeletePrivilegeNotHeld(String reason, int serial) {
    super(reason, serial);
  }
}
