package hla.rti1516;

/** The root of the exceptions that services and callbacks throw. */
public class RTIexception extends Exception {
  private static final long serialVersionUID = 1L;

  public RTIexception(String msg) {
    super(msg);
  }
}
