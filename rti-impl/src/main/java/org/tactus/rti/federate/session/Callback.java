package org.tactus.rti.federate.session;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;

/** One call to the federate, with its arguments fixed. */
public interface Callback {
  /** Runs without the ambassador's lock. */
  void invoke(FederateAmbassador federate) throws FederateInternalError;

  /** Runs under the lock, when the federate has returned. */
  default void returned() {}
}
