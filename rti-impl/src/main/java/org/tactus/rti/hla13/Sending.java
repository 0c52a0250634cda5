package org.tactus.rti.hla13;

import hla.rti.ArrayIndexOutOfBounds;
import hla.rti.AttributeHandleSet;
import hla.rti.AttributeNotDefined;
import hla.rti.EventRetractionHandle;
import hla.rti.FederateAmbassador;
import hla.rti.InvalidRetractionHandle;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti.Region;
import hla.rti.SuppliedAttributes;
import hla.rti.SuppliedParameters;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.adapter.Connection;
import org.tactus.rti.adapter.TransportationChanges;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ParameterValues;
import org.tactus.rti.handle.TransportationId;

/** Updates and interactions, and how they travel. */
final class Sending {
  private final Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection;
  private final Regions regions;
  private final MomText mom;
  private final TransportationChanges changes;

  Sending(
      Connection<FederateAmbassador, LogicalTime, LogicalTimeInterval> connection,
      Regions regions,
      MomText mom,
      TransportationChanges changes) {
    this.connection = connection;
    this.regions = regions;
    this.mom = mom;
    this.changes = changes;
  }

  void updateAttributeValues(int instance, SuppliedAttributes attributes, byte[] tag)
      throws RTIexception, hla.rti.RTIexception {
    connection.rti().updateAttributeValues(new InstanceId(instance), values(attributes), tag);
  }

  EventRetractionHandle updateAttributeValues(
      int instance, SuppliedAttributes attributes, byte[] tag, LogicalTime time)
      throws RTIexception, hla.rti.RTIexception {
    return Conversions.Retraction.of(
        connection
            .rti()
            .updateAttributeValues(
                new InstanceId(instance),
                values(attributes),
                tag,
                connection.time().coreTime(time)));
  }

  void sendInteraction(int interaction, SuppliedParameters parameters, byte[] tag)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .sendInteraction(new InteractionClassId(interaction), values(interaction, parameters), tag);
  }

  EventRetractionHandle sendInteraction(
      int interaction, SuppliedParameters parameters, byte[] tag, LogicalTime time)
      throws RTIexception, hla.rti.RTIexception {
    return Conversions.Retraction.of(
        connection
            .rti()
            .sendInteraction(
                new InteractionClassId(interaction),
                values(interaction, parameters),
                tag,
                connection.time().coreTime(time)));
  }

  void sendInteractionWithRegion(
      int interaction, SuppliedParameters parameters, byte[] tag, Region region)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .sendInteractionWithRegions(
            new InteractionClassId(interaction),
            values(interaction, parameters),
            regions.extents(region),
            tag);
  }

  EventRetractionHandle sendInteractionWithRegion(
      int interaction, SuppliedParameters parameters, byte[] tag, Region region, LogicalTime time)
      throws RTIexception, hla.rti.RTIexception {
    return Conversions.Retraction.of(
        connection
            .rti()
            .sendInteractionWithRegions(
                new InteractionClassId(interaction),
                values(interaction, parameters),
                regions.extents(region),
                tag,
                connection.time().coreTime(time)));
  }

  private static AttributeValues values(@Nullable SuppliedAttributes supplied)
      throws ArrayIndexOutOfBounds, AttributeNotDefined {
    if (supplied == null) {
      throw new AttributeNotDefined("The attribute values are null");
    }
    AttributeValues values = new AttributeValues(supplied.size());
    for (int i = 0; i < supplied.size(); i++) {
      values.put(new AttributeId(supplied.getHandle(i)), orEmpty(supplied.getValueReference(i)));
    }
    return values;
  }

  private ParameterValues values(int interaction, @Nullable SuppliedParameters supplied)
      throws ArrayIndexOutOfBounds, RTIexception {
    ParameterValues values = new ParameterValues(supplied == null ? 0 : supplied.size());
    for (int i = 0; supplied != null && i < supplied.size(); i++) {
      mom.send(interaction, supplied.getHandle(i), orEmpty(supplied.getValueReference(i)), values);
    }
    return values;
  }

  private static byte[] orEmpty(byte @Nullable [] value) {
    return value == null ? new byte[0] : value;
  }

  void retract(@Nullable EventRetractionHandle event) throws RTIexception, InvalidRetractionHandle {
    RTIambassador rti = connection.rti();
    if (!(event instanceof Conversions.Retraction retraction) || retraction.handle() == null) {
      throw new InvalidRetractionHandle(
          "Only an event that this federate sent in timestamp order can be retracted");
    }
    rti.retract(retraction.handle());
  }

  void changeAttributeTransportationType(int instance, AttributeHandleSet attributes, int type)
      throws RTIexception, hla.rti.RTIexception {
    changes.change(
        new InstanceId(instance), Conversions.attributes(attributes), new TransportationId(type));
  }

  void changeInteractionTransportationType(int interaction, int type) throws RTIexception {
    changes.change(new InteractionClassId(interaction), new TransportationId(type));
  }

  void changeAttributeOrderType(int instance, AttributeHandleSet attributes, int order)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .changeAttributeOrderType(
            new InstanceId(instance), Conversions.attributes(attributes), Conversions.order(order));
  }

  void changeInteractionOrderType(int interaction, int order)
      throws RTIexception, hla.rti.RTIexception {
    connection
        .rti()
        .changeInteractionOrderType(new InteractionClassId(interaction), Conversions.order(order));
  }
}
