package org.tactus.rti.hla13;

import hla.rti.FederateAmbassador;
import hla.rti.FederateInternalError;
import hla.rti.InvalidResignAction;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti.MobileFederateServices;
import hla.rti.ResignAction;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.SynchronizationPointFailureReason;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.time.TimeBridge;
import org.tactus.rti.handle.FederateId;

/** Joining, resigning and synchronization points. */
final class Federation {
  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Ownership ownership;
  private final Runnable forget;

  Federation(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection,
      Ownership ownership,
      Runnable forget) {
    this.connection = connection;
    this.ownership = ownership;
    this.forget = forget;
  }

  int joinFederationExecution(String type, String federation, FederateAmbassador federate)
      throws RTIexception {
    return joinFederationExecution(type, federation, federate, null);
  }

  int joinFederationExecution(
      String type,
      String federation,
      FederateAmbassador federate,
      @Nullable MobileFederateServices time)
      throws RTIexception {
    FederateHandle handle =
        connection.join(type, federation, federate, TimeBridge.of(time, federate), forget);
    new Switches(connection).setDefaults();
    return ((FederateId) handle).id();
  }

  /** In 1.3 a pending acquisition never stops a resign. */
  void resignFederationExecution(int action) throws RTIexception, InvalidResignAction {
    switch (action) {
      case ResignAction.NO_ACTION ->
          connection.resign(hla.rti1516e.ResignAction.CANCEL_PENDING_OWNERSHIP_ACQUISITIONS);
      case ResignAction.DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES ->
          connection.resign(hla.rti1516e.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      case ResignAction.DELETE_OBJECTS -> resignAndDelete();
      case ResignAction.RELEASE_ATTRIBUTES -> resignAndRelease();
      default ->
          throw new InvalidResignAction(action + " is not one of the constants of ResignAction");
    }
  }

  private void resignAndDelete() throws RTIexception {
    try {
      connection.resign(hla.rti1516e.ResignAction.DELETE_OBJECTS);
    } catch (OwnershipAcquisitionPending pending) {
      connection.resign(hla.rti1516e.ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    }
  }

  /** No 2010 action cancels and divests without deleting, so the acquisitions are ended first. */
  private void resignAndRelease() throws RTIexception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    for (boolean cancelled = false; ; cancelled = true) {
      try {
        connection.resign(hla.rti1516e.ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
        return;
      } catch (OwnershipAcquisitionPending pending) {
        if (System.nanoTime() - deadline > 0) {
          throw pending;
        }
      }
      if (!cancelled) {
        ownership.cancelAcquisitions();
      }
      connection.unheard(() -> connection.rti().evokeCallback(0.01));
    }
  }

  void synchronizationPointRegistrationFailed(
      String label, SynchronizationPointFailureReason reason) throws FederateInternalError {
    connection.federate().synchronizationPointRegistrationFailed(label);
  }

  void federationSynchronized(String label, hla.rti1516e.FederateHandleSet failed)
      throws FederateInternalError {
    connection.federate().federationSynchronized(label);
  }
}
