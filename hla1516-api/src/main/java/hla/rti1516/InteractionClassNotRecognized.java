package hla.rti1516;

/** The interaction class is not recognized. */
public final class InteractionClassNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotRecognized(String msg) {
    super(msg);
  }
}
