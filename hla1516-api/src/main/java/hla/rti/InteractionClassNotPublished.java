package hla.rti;

/** The interaction class is not published. */
public class InteractionClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotPublished(String reason) {
    super(reason);
  }

  public InteractionClassNotPublished(String reason, int serial) {
    super(reason, serial);
  }
}
