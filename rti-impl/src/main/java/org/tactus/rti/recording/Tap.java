package org.tactus.rti.recording;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.model.Parameter;

/**
 * The recorder's federate. It subscribes passively and takes no part in time management, so it
 * holds nobody back, and sees every message once, in the order in which the RTI routed it.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
abstract class Tap extends Participant {
  private final Map<ObjectClassHandle, Known<AttributeHandle>> objectClasses = new HashMap<>();
  private final Map<InteractionClassHandle, Known<ParameterHandle>> interactionClasses =
      new HashMap<>();
  private final Map<ObjectInstanceHandle, Known<AttributeHandle>> instances = new HashMap<>();
  private final Map<FederateHandle, Event.Sender> senders = new HashMap<>();
  private final boolean requestUpdates;

  /** A class or an instance, with the names of its members. */
  private record Known<H>(String name, Map<H, String> members) {}

  /** What all messages have, as a callback gives it. */
  private record Envelope(
      Bytes tag,
      @Nullable TransportationTypeHandle transportation,
      Event.Stamp stamp,
      @Nullable FederateHandle sender) {}

  Tap(boolean requestUpdates) throws RTIinternalError {
    this.requestUpdates = requestUpdates;
  }

  abstract void write(Event event) throws IOException;

  /** Takes a reflection of an instance that carries no traffic, which is one of the MOM's. */
  abstract void reflectManagement(AttributeHandleValueMap values);

  /** Subscribes to the classes that are new. Subclasses go first, or discovery would promote. */
  final void subscribe(ObjectModel model) throws RTIexception {
    for (int id = model.objectClasses().size(); id > 0; id--) {
      ObjectClass type = model.objectClasses().get(id - 1);
      if (Models.carriesTraffic(type)) {
        subscribe(type);
      }
    }
    for (int id = model.interactionClasses().size(); id > 0; id--) {
      InteractionClass type = model.interactionClasses().get(id - 1);
      if (Models.carriesTraffic(type)) {
        subscribe(type);
      }
    }
  }

  private void subscribe(ObjectClass type) throws RTIexception {
    ObjectClassHandle handle = rti.getObjectClassHandle(type.name());
    Map<AttributeHandle, String> members = new LinkedHashMap<>();
    for (Attribute attribute : type.attributes()) {
      members.put(rti.getAttributeHandle(handle, attribute.name()), attribute.name());
    }
    Known<AttributeHandle> known = new Known<>(type.name(), members);
    if (!known.equals(objectClasses.get(handle))) {
      rti.subscribeObjectClassAttributesPassively(handle, setOf(members.keySet()));
      objectClasses.put(handle, known);
    }
  }

  private void subscribe(InteractionClass type) throws RTIexception {
    InteractionClassHandle handle = rti.getInteractionClassHandle(type.name());
    Map<ParameterHandle, String> members = new LinkedHashMap<>();
    for (Parameter parameter : type.parameters()) {
      members.put(rti.getParameterHandle(handle, parameter.name()), parameter.name());
    }
    if (!interactionClasses.containsKey(handle)) {
      rti.subscribeInteractionClassPassively(handle);
    }
    interactionClasses.put(handle, new Known<>(type.name(), members));
  }

  final AttributeHandleSet setOf(Collection<AttributeHandle> attributes) throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    set.addAll(attributes);
    return set;
  }

  @Override
  public final void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name) {
    Known<AttributeHandle> known = objectClasses.get(type);
    if (known != null) {
      instances.put(instance, new Known<>(name, known.members()));
      later(() -> write(new Event.Discovery(name, known.name())));
      if (requestUpdates) {
        later(
            () -> {
              if (instances.containsKey(instance)) {
                rti.requestAttributeValueUpdate(
                    instance, setOf(known.members().keySet()), new byte[0]);
              }
            });
      }
    }
  }

  @Override
  public final void discoverObjectInstance(
      ObjectInstanceHandle instance, ObjectClassHandle type, String name, FederateHandle producer) {
    discoverObjectInstance(instance, type, name);
  }

  @Override
  public final void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReflectInfo info) {
    reflectAttributeValues(instance, values, tag, sent, transport, null, sent, null, info);
  }

  @Override
  public final void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReflectInfo info) {
    reflectAttributeValues(instance, values, tag, sent, transport, time, received, null, info);
  }

  @Override
  public final void reflectAttributeValues(
      ObjectInstanceHandle instance,
      AttributeHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      @Nullable LogicalTime time,
      OrderType received,
      @Nullable MessageRetractionHandle id,
      SupplementalReflectInfo info) {
    Known<AttributeHandle> known = instances.get(instance);
    if (known == null) {
      reflectManagement(values);
    } else {
      note(
          Event.Kind.UPDATE,
          known,
          values,
          new Envelope(
              Bytes.copyOf(tag),
              transport,
              stamp(time, sent, id),
              info.hasProducingFederate() ? info.getProducingFederate() : null));
    }
  }

  @Override
  public final void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      SupplementalReceiveInfo info) {
    receiveInteraction(type, values, tag, sent, transport, null, sent, null, info);
  }

  @Override
  public final void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      LogicalTime time,
      OrderType received,
      SupplementalReceiveInfo info) {
    receiveInteraction(type, values, tag, sent, transport, time, received, null, info);
  }

  @Override
  public final void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle transport,
      @Nullable LogicalTime time,
      OrderType received,
      @Nullable MessageRetractionHandle id,
      SupplementalReceiveInfo info) {
    note(
        Event.Kind.INTERACTION,
        interactionClasses.get(type),
        values,
        new Envelope(
            Bytes.copyOf(tag),
            transport,
            stamp(time, sent, id),
            info.hasProducingFederate() ? info.getProducingFederate() : null));
  }

  @Override
  public final void removeObjectInstance(
      ObjectInstanceHandle instance, byte[] tag, OrderType sent, SupplementalRemoveInfo info) {
    removeObjectInstance(instance, tag, sent, null, sent, null, info);
  }

  @Override
  public final void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      LogicalTime time,
      OrderType received,
      SupplementalRemoveInfo info) {
    removeObjectInstance(instance, tag, sent, time, received, null, info);
  }

  @Override
  public final void removeObjectInstance(
      ObjectInstanceHandle instance,
      byte[] tag,
      OrderType sent,
      @Nullable LogicalTime time,
      OrderType received,
      @Nullable MessageRetractionHandle id,
      SupplementalRemoveInfo info) {
    note(
        Event.Kind.DELETION,
        instances.remove(instance),
        Map.of(),
        new Envelope(
            Bytes.copyOf(tag),
            null,
            stamp(time, sent, id),
            info.hasProducingFederate() ? info.getProducingFederate() : null));
  }

  @Override
  public final void requestRetraction(MessageRetractionHandle id) {
    later(() -> write(new Event.Retraction(id.toString())));
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    Event event = new Event.Announcement(label, Bytes.copyOf(tag));
    later(() -> write(event));
    later(() -> achieve(label));
  }

  @Override
  public final void federationSynchronized(String label, FederateHandleSet failed) {
    later(() -> write(new Event.Synchronization(label)));
  }

  private static Event.Stamp stamp(
      @Nullable LogicalTime<?, ?> time, OrderType sent, @Nullable MessageRetractionHandle id) {
    if (time == null) {
      return Event.Stamp.NONE;
    }
    byte[] encoded = new byte[time.encodedLength()];
    try {
      time.encode(encoded, 0);
    } catch (CouldNotEncode e) {
      throw new IllegalStateException("Time " + time + " does not fit its own encoded length", e);
    }
    return new Event.Stamp(
        new Bytes(encoded), sent == OrderType.TIMESTAMP, id == null ? "" : id.toString());
  }

  private <H> void note(
      Event.Kind kind, @Nullable Known<H> subject, Map<H, byte[]> values, Envelope envelope) {
    if (subject == null) {
      return;
    }
    Map<String, Bytes> named = new LinkedHashMap<>();
    subject
        .members()
        .forEach(
            (handle, name) -> {
              byte[] value = values.get(handle);
              if (value != null) {
                named.put(name, Bytes.copyOf(value));
              }
            });
    TransportationTypeHandle transport = envelope.transportation();
    later(
        () ->
            write(
                new Event.Message(
                    kind,
                    subject.name(),
                    named,
                    envelope.tag(),
                    transport == null ? "" : rti.getTransportationTypeName(transport),
                    envelope.stamp(),
                    sender(envelope.sender()))));
  }

  private Event.Sender sender(@Nullable FederateHandle handle) throws RTIexception {
    if (handle == null) {
      return Event.Sender.UNKNOWN;
    }
    Event.Sender sender = senders.get(handle);
    if (sender == null) {
      byte[] encoded = new byte[handle.encodedLength()];
      handle.encode(encoded, 0);
      sender = new Event.Sender(nameOf(handle), new Bytes(encoded));
      senders.put(handle, sender);
    }
    return sender;
  }

  private String nameOf(FederateHandle federate) throws RTIexception {
    try {
      return rti.getFederateName(federate);
    } catch (FederateHandleNotKnown resigned) {
      return federate.toString();
    }
  }
}
