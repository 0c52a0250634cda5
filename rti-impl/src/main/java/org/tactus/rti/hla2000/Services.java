package org.tactus.rti.hla2000;

import hla.rti1516.AttributeHandleSet;
import hla.rti1516.CouldNotDecode;
import hla.rti1516.FederateAmbassador;
import hla.rti1516.FederateHandle;
import hla.rti1516.InteractionClassHandle;
import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeInterval;
import hla.rti1516.MobileFederateServices;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.ResignAction;
import hla.rti1516.TransportationType;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.TransportationChanges;
import org.tactus.rti.adapter.time.TimeBridge;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;

/** The services whose name or form changed between 2000 and 2010. */
final class Services {
  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final TransportationChanges changes;
  private final MomNames mom;

  Services(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection,
      TransportationChanges changes,
      MomNames mom) {
    this.connection = connection;
    this.changes = changes;
    this.mom = mom;
  }

  String getHLAversion() {
    return "1516.1.5";
  }

  FederateHandle joinFederationExecution(
      String type,
      String federation,
      FederateAmbassador federate,
      @Nullable MobileFederateServices time)
      throws RTIexception {
    return (FederateHandle)
        connection.join(type, federation, federate, TimeBridge.of(time, federate), this::forget);
  }

  private void forget() {
    changes.clear();
    mom.clear();
  }

  void resignFederationExecution(@Nullable ResignAction action) throws RTIexception {
    hla.rti1516e.ResignAction newer =
        action == null ? null : Conversions.newer(hla.rti1516e.ResignAction.class, action);
    if (newer == null) {
      throw new InvalidResignAction(action + " is not a resign action");
    }
    connection.resign(newer);
  }

  void changeAttributeTransportationType(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, TransportationType type)
      throws RTIexception {
    changes.change(
        (InstanceId) instance,
        Conversions.attributes(attributes),
        Conversions.transportation(type));
  }

  void changeInteractionTransportationType(
      InteractionClassHandle interaction, TransportationType type) throws RTIexception {
    changes.change((InteractionClassId) interaction, Conversions.transportation(type));
  }

  TransportationType getTransportationType(String name) throws RTIexception, CouldNotDecode {
    return Conversions.transportation(connection.rti().getTransportationTypeHandle(name));
  }

  String getTransportationName(TransportationType type) throws RTIexception {
    return connection.rti().getTransportationTypeName(Conversions.transportation(type));
  }
}
