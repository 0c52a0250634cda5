package hla.rti1516;

/** The restore is not requested. */
public final class RestoreNotRequested extends RTIexception {
  private static final long serialVersionUID = 1L;

  public RestoreNotRequested(String msg) {
    super(msg);
  }
}
