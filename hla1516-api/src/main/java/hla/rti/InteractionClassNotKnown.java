package hla.rti;

/** The interaction class is not known. */
public class InteractionClassNotKnown extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotKnown(String reason) {
    super(reason);
  }

  public InteractionClassNotKnown(String reason, int serial) {
    super(reason, serial);
  }
}
