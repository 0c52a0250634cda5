package org.tactus.rti.hla2000;

import hla.rti1516.FederateHandleRestoreStatusPair;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSaveStatusPair;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import java.util.stream.Stream;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.ObjectClassId;

/** The callbacks, other than messages, that gained an argument or a value in 2010. */
final class Callbacks {
  private final Connection<hla.rti1516.FederateAmbassador, hla.rti1516.LogicalTime, ?> connection;

  Callbacks(Connection<hla.rti1516.FederateAmbassador, hla.rti1516.LogicalTime, ?> connection) {
    this.connection = connection;
  }

  void federationSynchronized(String label, FederateHandleSet failed)
      throws hla.rti1516.RTIexception {
    connection.federate().federationSynchronized(label);
  }

  void initiateFederateSave(String label, LogicalTime<?, ?> time)
      throws RTIexception, hla.rti1516.RTIexception {
    if (connection.time().hasTime()) {
      connection.federate().initiateFederateSave(label, connection.time().time(time));
    } else {
      connection.federate().initiateFederateSave(label);
    }
  }

  void federationNotSaved(SaveFailureReason reason) throws hla.rti1516.RTIexception {
    connection
        .federate()
        .federationNotSaved(
            Conversions.older(hla.rti1516.SaveFailureReason.class, olderReason(reason)));
  }

  void federationNotRestored(RestoreFailureReason reason) throws hla.rti1516.RTIexception {
    connection
        .federate()
        .federationNotRestored(
            Conversions.older(hla.rti1516.RestoreFailureReason.class, olderReason(reason)));
  }

  /** 2010 added a suffix to most reasons, and the abort, which is a federate's doing. */
  private static String olderReason(Enum<?> reason) {
    return reason.name().endsWith("_ABORTED")
        ? "FEDERATE_REPORTED_FAILURE"
        : reason.name().replaceFirst("_DURING_.*", "");
  }

  void federationSaveStatusResponse(FederateHandleSaveStatusPair[] response)
      throws hla.rti1516.RTIexception {
    connection
        .federate()
        .federationSaveStatusResponse(
            Stream.of(response)
                .map(
                    pair ->
                        new hla.rti1516.FederateHandleSaveStatusPair(
                            (FederateId) pair.handle,
                            Conversions.older(hla.rti1516.SaveStatus.class, pair.status.name())))
                .toArray(hla.rti1516.FederateHandleSaveStatusPair[]::new));
  }

  void federationRestoreStatusResponse(FederateRestoreStatus[] response)
      throws hla.rti1516.RTIexception {
    connection
        .federate()
        .federationRestoreStatusResponse(
            Stream.of(response)
                .map(
                    status ->
                        new FederateHandleRestoreStatusPair(
                            (FederateId) status.preRestoreHandle,
                            Conversions.older(
                                hla.rti1516.RestoreStatus.class, status.status.name())))
                .toArray(FederateHandleRestoreStatusPair[]::new));
  }

  void initiateFederateRestore(String label, String name, FederateHandle handle)
      throws hla.rti1516.RTIexception {
    connection.federate().initiateFederateRestore(label, (FederateId) handle);
  }

  void discoverObjectInstance(
      ObjectInstanceHandle instance,
      ObjectClassHandle objectClass,
      String name,
      FederateHandle producer)
      throws hla.rti1516.RTIexception {
    connection
        .federate()
        .discoverObjectInstance((InstanceId) instance, (ObjectClassId) objectClass, name);
  }

  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, String rate)
      throws hla.rti1516.RTIexception {
    connection
        .federate()
        .turnUpdatesOnForObjectInstance((InstanceId) instance, Conversions.attributes(attributes));
  }
}
