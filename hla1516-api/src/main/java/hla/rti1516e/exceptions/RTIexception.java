package hla.rti1516e.exceptions;

/** The root of the exceptions that services and callbacks throw. */
public class RTIexception extends Exception {
  private static final long serialVersionUID = 1L;

  public RTIexception(String msg) {
    super(msg);
  }

  public RTIexception(String message, Throwable cause) {
    super(message, cause);
  }
}
