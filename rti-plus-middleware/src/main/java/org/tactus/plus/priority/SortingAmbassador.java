package org.tactus.plus.priority;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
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
  public void resignFederationExecution(ResignAction action) throws CallNotAllowedFromWithinCallback, FederateNotExecutionMember, FederateOwnsAttributes, InvalidResignAction, NotConnected, OwnershipAcquisitionPending, RTIinternalError {
    refuseInCallback("resignFederationExecution");
    super.resignFederationExecution(action);
    sorter.clear();
  }
}
