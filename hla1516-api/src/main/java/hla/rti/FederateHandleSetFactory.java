package hla.rti;

/** Makes empty sets of federate handles. */
public interface FederateHandleSetFactory {
  FederateHandleSet create() throws FederationExecutionDoesNotExist;
}
