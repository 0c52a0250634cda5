package hla.rti;

/** The service cannot be called from within a callback. */
public class ConcurrentAccessAttempted extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ConcurrentAccessAttempted(String reason) {
    super(reason);
  }

  public ConcurrentAccessAttempted(String reason, int serial) {
    super(reason, serial);
  }
}
