package hla.rti1516;

/** The interaction class is not published. */
public final class InteractionClassNotPublished extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotPublished(String msg) {
    super(msg);
  }
}
