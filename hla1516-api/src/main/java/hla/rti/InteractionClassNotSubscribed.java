package hla.rti;

/** The interaction class is not subscribed. */
public class InteractionClassNotSubscribed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotSubscribed(String reason) {
    super(reason);
  }

  public InteractionClassNotSubscribed(String reason, int serial) {
    super(reason, serial);
  }
}
