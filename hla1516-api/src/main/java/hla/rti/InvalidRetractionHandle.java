package hla.rti;

/** The retraction handle is not valid. */
public class InvalidRetractionHandle extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InvalidRetractionHandle(String reason) {
    super(reason);
  }

  public InvalidRetractionHandle(String reason, int serial) {
    super(reason, serial);
  }
}
