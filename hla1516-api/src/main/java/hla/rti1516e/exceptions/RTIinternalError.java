package hla.rti1516e.exceptions;

/** The standard's RT iinternal error. */
public class RTIinternalError extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RTIinternalError(String msg) {
    super(msg);
  }

  public RTIinternalError(String message, Throwable cause) {
    super(message, cause);
  }
}
