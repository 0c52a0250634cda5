package hla.rti1516;

/** The federate has not begun save. */
public final class FederateHasNotBegunSave extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederateHasNotBegunSave(String msg) {
    super(msg);
  }
}
