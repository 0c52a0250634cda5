package hla.rti;

/** The interaction parameter is not known. */
public class InteractionParameterNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionParameterNotKnown(String reason) {
    super(reason);
  }

  public InteractionParameterNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
