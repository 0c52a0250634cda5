package hla.rti1516;

/** The FDD is malformed. */
public final class ErrorReadingFDD extends RTIexception {
  private static final long serialVersionUID = 1L;

  public ErrorReadingFDD(String msg) {
    super(msg);
  }
}
