package org.tactus.rti.hla2000;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador.SupplementalReceiveInfo;
import hla.rti1516e.FederateAmbassador.SupplementalReflectInfo;
import hla.rti1516e.FederateAmbassador.SupplementalRemoveInfo;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ParameterId;

/**
 * Reflections, interactions and removals. 2000 has an overload for each combination of time,
 * retraction handle and regions.
 */
final class Messages {
  private final Connection<hla.rti1516.FederateAmbassador, hla.rti1516.LogicalTime, ?> connection;
  private final MomNames mom;

  Messages(
      Connection<hla.rti1516.FederateAmbassador, hla.rti1516.LogicalTime, ?> connection,
      MomNames mom) {
    this.connection = connection;
    this.mom = mom;
  }

  void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap attributes,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReflectInfo info)
      throws Exception {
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
      throws Exception {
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
      throws Exception {
    InstanceId id = (InstanceId) instance;
    var values =
        Containers.fill(
            new Containers.AttributeMap(attributes.size()), AttributeId.class, attributes);
    mom.translate(values);
    var type = Conversions.transportation(transportation);
    var regions =
        info.hasSentRegions()
            ? Containers.fill(new Containers.Regions(), info.getSentRegions())
            : null;
    var stamp = stamp(time);
    var federate = connection.federate();
    if (stamp == null && regions == null) {
      federate.reflectAttributeValues(id, values, tag, order(sent), type);
    } else if (stamp == null) {
      federate.reflectAttributeValues(id, values, tag, order(sent), type, regions);
    } else if (retraction == null && regions == null) {
      federate.reflectAttributeValues(id, values, tag, order(sent), type, stamp, order(received));
    } else if (retraction == null) {
      federate.reflectAttributeValues(
          id, values, tag, order(sent), type, stamp, order(received), regions);
    } else if (regions == null) {
      federate.reflectAttributeValues(
          id,
          values,
          tag,
          order(sent),
          type,
          stamp,
          order(received),
          new Conversions.Retraction(retraction));
    } else {
      federate.reflectAttributeValues(
          id,
          values,
          tag,
          order(sent),
          type,
          stamp,
          order(received),
          new Conversions.Retraction(retraction),
          regions);
    }
  }

  void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap parameters,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transportation,
      SupplementalReceiveInfo info)
      throws Exception {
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
      throws Exception {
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
      throws Exception {
    InteractionClassId id = (InteractionClassId) interaction;
    var values =
        Containers.fill(
            new Containers.ParameterMap(parameters.size()), ParameterId.class, parameters);
    var type = Conversions.transportation(transportation);
    var regions =
        info.hasSentRegions()
            ? Containers.fill(new Containers.Regions(), info.getSentRegions())
            : null;
    var stamp = stamp(time);
    var federate = connection.federate();
    if (stamp == null && regions == null) {
      federate.receiveInteraction(id, values, tag, order(sent), type);
    } else if (stamp == null) {
      federate.receiveInteraction(id, values, tag, order(sent), type, regions);
    } else if (retraction == null && regions == null) {
      federate.receiveInteraction(id, values, tag, order(sent), type, stamp, order(received));
    } else if (retraction == null) {
      federate.receiveInteraction(
          id, values, tag, order(sent), type, stamp, order(received), regions);
    } else if (regions == null) {
      federate.receiveInteraction(
          id,
          values,
          tag,
          order(sent),
          type,
          stamp,
          order(received),
          new Conversions.Retraction(retraction));
    } else {
      federate.receiveInteraction(
          id,
          values,
          tag,
          order(sent),
          type,
          stamp,
          order(received),
          new Conversions.Retraction(retraction),
          regions);
    }
  }

  void removeObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, OrderType sent, SupplementalRemoveInfo info)
      throws Exception {
    removeObjectInstance(instance, tag, sent, null, OrderType.RECEIVE, null, info);
  }

  void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime<?, ?> time,
      OrderType received,
      SupplementalRemoveInfo info)
      throws Exception {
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
      throws Exception {
    InstanceId id = (InstanceId) instance;
    var stamp = stamp(time);
    var federate = connection.federate();
    if (stamp == null) {
      federate.removeObjectInstance(id, tag, order(sent));
    } else if (retraction == null) {
      federate.removeObjectInstance(id, tag, order(sent), stamp, order(received));
    } else {
      federate.removeObjectInstance(
          id, tag, order(sent), stamp, order(received), new Conversions.Retraction(retraction));
    }
  }

  /** A federate with no time type gets every message without its time. */
  private hla.rti1516.@Nullable LogicalTime stamp(@Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    return time != null && connection.time().hasTime() ? connection.time().time(time) : null;
  }

  private static hla.rti1516.OrderType order(OrderType order) {
    return order == OrderType.TIMESTAMP
        ? hla.rti1516.OrderType.TIMESTAMP
        : hla.rti1516.OrderType.RECEIVE;
  }
}
