package hla.rti1516;

/** The RTI could not open the FDD. */
public final class CouldNotOpenFDD extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotOpenFDD(String msg) {
    super(msg);
  }
}
