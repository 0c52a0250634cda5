package hla.rti1516;

/** The interaction parameter is not recognized. */
public final class InteractionParameterNotRecognized extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionParameterNotRecognized(String msg) {
    super(msg);
  }
}
