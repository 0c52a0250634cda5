package hla.rti1516e.exceptions;

/** The FDD is malformed. */
public final class ErrorReadingFDD extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ErrorReadingFDD(String msg) {
    super(msg);
  }

  public ErrorReadingFDD(String message, Throwable cause) {
    super(message, cause);
  }
}
