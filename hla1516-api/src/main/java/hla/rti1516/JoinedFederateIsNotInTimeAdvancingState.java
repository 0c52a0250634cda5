package hla.rti1516;

/** The joined federate is not in time advancing state. */
public final class JoinedFederateIsNotInTimeAdvancingState extends RTIexception {
  private static final long serialVersionUID = 1L;

  public JoinedFederateIsNotInTimeAdvancingState(String msg) {
    super(msg);
  }
}
