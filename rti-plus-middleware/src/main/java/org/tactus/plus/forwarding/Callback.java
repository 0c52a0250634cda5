package org.tactus.plus.forwarding;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;

/** One callback with its arguments, which can be delivered now or kept for later. */
@FunctionalInterface
public interface Callback {
  void deliverTo(FederateAmbassador federate) throws FederateInternalError;
}
