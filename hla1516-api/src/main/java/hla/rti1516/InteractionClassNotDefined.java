package hla.rti1516;

/** The interaction class is not defined. */
public final class InteractionClassNotDefined extends RTIexception {
  private static final long serialVersionUID = 1L;

  public InteractionClassNotDefined(String msg) {
    super(msg);
  }
}
