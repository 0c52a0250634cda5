package hla.rti1516;

/** The federation execution already exists. */
public final class FederationExecutionAlreadyExists extends RTIexception {
  private static final long serialVersionUID = 1L;

  public FederationExecutionAlreadyExists(String msg) {
    super(msg);
  }
}
