package hla.rti;

/** The root of the exceptions that services and callbacks throw. */
@SuppressWarnings("OverrideThrowableToString") // The standard declares it.
public class RTIexception extends Exception {
  private static final long serialVersionUID = 1L;

  protected int _serial;

  public RTIexception(String reason) {
    this(reason, 0);
  }

  public RTIexception(String reason, int serial) {
    super(reason);
    _serial = serial;
  }

  public int getSerial() {
    return _serial;
  }

  @Override
  public String toString() {
    return _serial == 0 ? super.toString() : super.toString() + " (serial " + _serial + ")";
  }
}
