package hla.rti1516;

/** The save is not initiated. */
public final class SaveNotInitiated extends RTIexception {
  private static final long serialVersionUID = 1L;

  public SaveNotInitiated(String msg) {
    super(msg);
  }
}
