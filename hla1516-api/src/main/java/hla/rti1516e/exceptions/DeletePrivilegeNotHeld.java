package hla.rti1516e.exceptions;

/** The delete privilege is not held. */
public final class DeletePrivilegeNotHeld extends RTIexception {
  private static final long serialVersionUID = 1L;

  public DeletePrivilegeNotHeld(String msg) {
    super(msg);
  }

  public DeletePrivilegeNotHeld(String message, Throwable cause) {
    super(message, cause);
  }
}
