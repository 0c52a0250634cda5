package org.tactus.rti.hla13;

import hla.rti.FederateAmbassador;
import hla.rti.FederateInternalError;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.FederateId;

/** The callbacks of save and restore, and the ledger's part in them. */
final class Saves {
  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Ledger ledger;
  private final Regions regions;
  private final Time time;

  Saves(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection,
      Ledger ledger,
      Regions regions,
      Time time) {
    this.connection = connection;
    this.ledger = ledger;
    this.regions = regions;
    this.time = time;
  }

  void initiateFederateSave(String label, hla.rti1516e.LogicalTime<?, ?> saveTime)
      throws hla.rti.RTIexception {
    connection.federate().initiateFederateSave(label);
  }

  void federationNotSaved(SaveFailureReason reason) throws FederateInternalError {
    connection.federate().federationNotSaved();
  }

  void requestFederationRestoreFailed(String label) throws FederateInternalError {
    connection
        .federate()
        .requestFederationRestoreFailed(
            label,
            "No save of that label matches this federation and its federates, or another restore was asked for first");
  }

  void initiateFederateRestore(String label, String name, FederateHandle handle)
      throws hla.rti.RTIexception {
    connection.federate().initiateFederateRestore(label, ((FederateId) handle).id());
  }

  void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError {
    connection.federate().federationNotRestored();
  }

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] neverAskedFor) {}

  void federationRestoreStatusResponse(FederateRestoreStatus[] neverAskedFor) {}
}
