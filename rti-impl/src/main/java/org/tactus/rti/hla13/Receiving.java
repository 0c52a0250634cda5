package org.tactus.rti.hla13;

import hla.rti.FederateAmbassador;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateAmbassador.SupplementalRemoveInfo;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ObjectClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.TransportationId;

/**
 * The callbacks of object management. In 1.3 an event has a time only if it is received in
 * timestamp order.
 */
final class Receiving {
  private final Connection<FederateAmbassador, hla.rti.LogicalTime, ?> connection;
  private final Ledger ledger;
  private final Spaces spaces;
  private final MomText mom;

  Receiving(
      Connection<FederateAmbassador, hla.rti.LogicalTime, ?> connection,
      Ledger ledger,
      Spaces spaces,
      MomText mom) {
    this.connection = connection;
    this.ledger = ledger;
    this.spaces = spaces;
    this.mom = mom;
  }

  void discoverObjectInstance(
      ObjectInstanceHandle instance,
      ObjectClassHandle objectClass,
      String name,
      FederateHandle producer)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .discoverObjectInstance(
            Conversions.number(instance), ((ObjectClassId) objectClass).id(), name);
  }

  void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap attributes,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReflectInfo info)
      throws RTIexception, hla.rti.RTIexception {
    reflectAttributeValues(
        instance, attributes, tag, sent, transportation, null, OrderType.RECEIVE, null, info);
  }

  void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap attributes,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      LogicalTime<?, ?> time,
      OrderType received,
      SupplementalReflectInfo info)
      throws RTIexception, hla.rti.RTIexception {
    reflectAttributeValues(
        instance, attributes, tag, sent, transportation, time, received, null, info);
  }

  void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap attributes,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      @Nullable LogicalTime<?, ?> time,
      OrderType received,
      @Nullable MessageRetractionHandle retraction,
      SupplementalReflectInfo info)
      throws RTIexception, hla.rti.RTIexception {
    ReceivedValues values =
        arrival(received, transportation, info.hasSentRegions() ? info.getSentRegions() : null);
    for (Map.Entry<AttributeHandle, byte[]> attribute : attributes.entrySet()) {
      mom.reflect(instance, (AttributeId) attribute.getKey(), attribute.getValue(), values);
    }
    if (time == null || received == OrderType.RECEIVE) {
      connection.federate().reflectAttributeValues(Conversions.number(instance), values, tag);
    } else {
      connection
          .federate()
          .reflectAttributeValues(
              Conversions.number(instance),
              values,
              tag,
              connection.time().time(time),
              new Conversions.Retraction(retraction));
    }
  }

  void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReceiveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    receiveInteraction(
        interaction, parameters, tag, sent, transportation, null, OrderType.RECEIVE, null, info);
  }

  void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      LogicalTime<?, ?> time,
      OrderType received,
      SupplementalReceiveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    receiveInteraction(
        interaction, parameters, tag, sent, transportation, time, received, null, info);
  }

  void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      @Nullable LogicalTime<?, ?> time,
      OrderType received,
      @Nullable MessageRetractionHandle retraction,
      SupplementalReceiveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    int id = ((InteractionClassId) interaction).id();
    ReceivedValues values =
        arrival(received, transportation, info.hasSentRegions() ? info.getSentRegions() : null);
    for (Map.Entry<ParameterHandle, byte[]> parameter : parameters.entrySet()) {
      mom.receive(id, ((ParameterId) parameter.getKey()).id(), parameter.getValue(), values);
    }
    if (time == null || received == OrderType.RECEIVE) {
      connection.federate().receiveInteraction(id, values, tag);
    } else {
      connection
          .federate()
          .receiveInteraction(
              id,
              values,
              tag,
              connection.time().time(time),
              new Conversions.Retraction(retraction));
    }
  }

  void removeObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, OrderType sent, SupplementalRemoveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    removeObjectInstance(instance, tag, sent, null, OrderType.RECEIVE, null, info);
  }

  void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime<?, ?> time,
      OrderType received,
      SupplementalRemoveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    removeObjectInstance(instance, tag, sent, time, received, null, info);
  }

  void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      @Nullable LogicalTime<?, ?> time,
      OrderType received,
      @Nullable MessageRetractionHandle retraction,
      SupplementalRemoveInfo info)
      throws RTIexception, hla.rti.RTIexception {
    int id = Conversions.number(instance);
    ledger.forgetInstance(id);
    if (time == null || received == OrderType.RECEIVE) {
      connection.federate().removeObjectInstance(id, tag);
    } else {
      connection
          .federate()
          .removeObjectInstance(
              id, tag, connection.time().time(time), new Conversions.Retraction(retraction));
    }
  }

  private ReceivedValues arrival(
      OrderType received,
      TransportationTypeHandle transportation,
      @Nullable RegionHandleSet sentRegions)
      throws RTIexception {
    return new ReceivedValues(
        received == OrderType.TIMESTAMP ? Conversions.TIMESTAMP : Conversions.RECEIVE,
        ((TransportationId) transportation).id(),
        sentRegions == null ? null : spaces.conveyed(sentRegions));
  }

  void provideAttributeValueUpdate(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, byte[] tag)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .provideAttributeValueUpdate(
            Conversions.number(instance), Conversions.handleSet(attributes));
  }

  void turnUpdatesOnForObjectInstance(
      ObjectInstanceHandle instance, AttributeHandleSet attributes, String rate)
      throws hla.rti.RTIexception {
    connection
        .federate()
        .turnUpdatesOnForObjectInstance(
            Conversions.number(instance), Conversions.handleSet(attributes));
  }
}
