package hla.rti1516;

/** The federate cannot save its state. */
public final class UnableToPerformSave extends RTIexception {
  private static final long serialVersionUID = 1L;

  public UnableToPerformSave(String msg) {
    super(msg);
  }
}
