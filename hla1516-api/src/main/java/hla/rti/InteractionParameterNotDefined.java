package hla.rti;

/** The interaction parameter is not defined. */
public class InteractionParameterNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionParameterNotDefined(String reason) {
    super(reason);
  }

  public InteractionParameterNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
