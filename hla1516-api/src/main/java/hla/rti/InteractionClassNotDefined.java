package hla.rti;

/** The interaction class is not defined. */
public class InteractionClassNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotDefined(String reason) {
    super(reason);
  }

  public InteractionClassNotDefined(String reason, int serial) {
    super(reason, serial);
  }
}
