package hla.rti1516;

/** The interaction class is not subscribed. */
public final class InteractionClassNotSubscribed extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotSubscribed(String msg) {
    super(msg);
  }
}
