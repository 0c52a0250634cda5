package org.tactus.plus.priority;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import org.tactus.plus.delivery.CallbackSource;
import org.tactus.plus.delivery.DispatchingAmbassador;

/** An ambassador whose callbacks go through a {@link Sorter}. */
final class SortingAmbassador extends DispatchingAmbassador {
  private final Sorter sorter;

  SortingAmbassador(RTIambassador rti) {
    super(rti);
    sorter = new Sorter(rti, this::closeDispatcher);
  }

  @Override
  protected CallbackSource newSource() {
    return sorter;
  }

  @Override
  public void resignFederationExecution(ResignAction action)
      throws CallNotAllowedFromWithinCallback,
          FederateNotExecutionMember,
          FederateOwnsAttributes,
          InvalidResignAction,
          NotConnected,
          OwnershipAcquisitionPending,
          RTIinternalError {
    refuseInCallback("resignFederationExecution");
    super.resignFederationExecution(action);
    sorter.clear();
  }
}
