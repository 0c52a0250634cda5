package hla.rti;

/** Nothing of that kind has the name. */
public class NameNotFound extends RTIexception {
  private static final long serialVersionUID = 1L;

  public NameNotFound(String reason) {
    super(reason);
  }

  public NameNotFound(String reason, int serial) {
    super(reason, serial);
  }
}
