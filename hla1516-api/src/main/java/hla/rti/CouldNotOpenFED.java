package hla.rti;

/** The RTI could not open the FED. */
public class CouldNotOpenFED extends RTIexception {
  private static final long serialVersionUID = 1L;

  public CouldNotOpenFED(String reason) {
    super(reason);
  }

  public CouldNotOpenFED(String reason, int serial) {
    super(reason, serial);
  }
}
