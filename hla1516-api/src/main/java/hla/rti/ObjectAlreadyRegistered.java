package hla.rti;

/** The object is already registered. */
public class ObjectAlreadyRegistered extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ObjectAlreadyRegistered(String reason) {
    super(reason);
  }

  public ObjectAlreadyRegistered(String reason, int serial) {
    super(reason, serial);
  }
}
