package hla.rti1516e.exceptions;

/** The RTI could not open the FDD. */
public final class CouldNotOpenFDD extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotOpenFDD(String msg) {
    super(msg);
  }

  public CouldNotOpenFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
