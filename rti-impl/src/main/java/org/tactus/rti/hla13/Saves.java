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
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.federate.save.Luggage;
import org.tactus.rti.handle.FederateId;

/** The callbacks of save and restore, and the ledger's part in them. */
final class Saves extends Luggage {
  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Ledger ledger;
  private final Regions regions;
  private final Time time;

  /** The ledger as it was before the restore in progress, which may yet fail. */
  private volatile byte @Nullable [] beforeRestore;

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

  @Override
  protected byte[] pack() {
    return ledger.encode();
  }

  @Override
  protected void unpack(byte[] packed) {
    beforeRestore = ledger.encode();
    replaceLedger(packed.length == 0 ? new Ledger().encode() : packed);
  }

  private void replaceLedger(byte[] bytes) {
    try {
      ledger.decode(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    regions.clear();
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

  void federationRestored() throws FederateInternalError {
    beforeRestore = null;
    time.clear();
    connection.federate().federationRestored();
  }

  void federationNotRestored(RestoreFailureReason reason) throws FederateInternalError {
    byte[] before = beforeRestore;
    beforeRestore = null;
    if (before != null) {
      replaceLedger(before);
    }
    connection.federate().federationNotRestored();
  }

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] neverAskedFor) {}

  void federationRestoreStatusResponse(FederateRestoreStatus[] neverAskedFor) {}
}
