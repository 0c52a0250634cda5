package hla.rti1516e.exceptions;

/** The modules contradict each other or the FDD. */
public final class InconsistentFDD extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InconsistentFDD(String msg) {
    super(msg);
  }

  public InconsistentFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
