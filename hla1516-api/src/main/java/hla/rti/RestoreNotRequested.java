package hla.rti;

/** The restore is not requested. */
public class RestoreNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreNotRequested(String reason) {
    super(reason);
  }

  public RestoreNotRequested(String reason, int serial) {
    super(reason, serial);
  }
}
