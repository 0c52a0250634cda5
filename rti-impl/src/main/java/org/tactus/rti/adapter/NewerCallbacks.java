package org.tactus.rti.adapter;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.TransportationTypeHandle;
import java.util.Set;

/**
 * The callbacks that answer services which neither older API has. Only a wrapper beneath the
 * adapter can cause them, so the federate is not told.
 */
public final class NewerCallbacks {
  public NewerCallbacks() {}

  void reportFederationExecutions(FederationExecutionInformationSet executions) {}

  void multipleObjectInstanceNameReservationSucceeded(Set<String> names) {}

  void multipleObjectInstanceNameReservationFailed(Set<String> names) {}

  void reportAttributeTransportationType(
      ObjectInstanceHandle instance, AttributeHandle attribute, TransportationTypeHandle type) {}

  void reportInteractionTransportationType(
      FederateHandle federate, InteractionClassHandle interaction, TransportationTypeHandle type) {}
}
