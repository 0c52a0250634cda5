package org.tactus.rti.recording;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.ObjectModel;
import org.tactus.fom.omt.ClassKind;
import org.tactus.fom.value.ValueText;

/** Turns recorded events into the services that caused them. It owns every instance. */
final class Emitter {
  private final Performer federate;
  private final RTIambassador rti;
  private final ObjectModel model;
  private final Set<String> retracted;
  private final Set<String> published = new HashSet<>();
  private final Set<String> reserved = new HashSet<>();
  private final Map<String, Instance> instances = new HashMap<>();
  private final Map<String, Mode> interactionModes = new HashMap<>();
  private final Map<String, Retractable> retractable = new HashMap<>();

  /** How something is sent now, which a sender may have changed from the FDD's. */
  private record Mode(boolean ordered, String transportation) {
    /** Returns the mode that a message needs. Without a timestamp, either order type will do. */
    Mode neededBy(Event.Message message) {
      return new Mode(
          message.stamp().time().isEmpty() ? ordered : message.stamp().ordered(),
          message.transportation().isEmpty() ? transportation : message.transportation());
    }
  }

  private record Instance(
      ObjectInstanceHandle handle,
      ObjectClassHandle classHandle,
      ObjectClass type,
      Map<String, Mode> modes) {}

  /** A message that will be retracted, with the instance that this brings back, if any. */
  private record Retractable(
      MessageRetractionHandle handle, String subject, @Nullable Instance deleted) {}

  Emitter(Performer federate, ObjectModel model, Set<String> retracted) {
    this.federate = federate;
    this.rti = federate.rti;
    this.model = model;
    this.retracted = retracted;
  }

  void register(Event.Discovery event) throws RTIexception, IOException, RecordingException {
    String name = event.instance();
    if (instances.containsKey(name)) {
      return;
    }
    ObjectClass type = defined(model.objectClass(event.objectClass()), event.objectClass());
    ObjectClassHandle handle = rti.getObjectClassHandle(type.name());
    if (!published.contains(type.name())) {
      rti.publishObjectClassAttributes(
          handle, attributes(handle, type.attributes().stream().map(Attribute::name).toList()));
      published.add(type.name());
    }
    // 6.2: names that start with HLA are the RTI's to give.
    boolean named = !name.startsWith("HLA");
    if (named && !reserved.contains(name)) {
      if (!federate.request("the name " + name, () -> rti.reserveObjectInstanceName(name))) {
        throw new RecordingException(
            "Another federate has the instance name "
                + ValueText.quote(name)
                + "; replay into a federation that the recorded senders have not joined");
      }
      reserved.add(name);
    }
    instances.put(
        name,
        new Instance(
            named ? rti.registerObjectInstance(handle, name) : rti.registerObjectInstance(handle),
            handle,
            type,
            new HashMap<>()));
  }

  /** Sends a message, unless it is about an instance that is gone. */
  void send(Event.Message message, @Nullable LogicalTime<?, ?> time)
      throws RTIexception, IOException, RecordingException {
    Instance instance =
        message.kind() == Event.Kind.INTERACTION ? null : instances.get(message.subject());
    MessageRetractionReturn result = null;
    if (message.kind() == Event.Kind.INTERACTION) {
      result = interact(message, time);
    } else if (instance != null) {
      result =
          message.kind() == Event.Kind.UPDATE
              ? update(instance, message, time)
              : delete(instance, message, time);
    }
    if (result != null
        && result.retractionHandleIsValid
        && retracted.contains(message.stamp().id())) {
      retractable.put(
          message.stamp().id(),
          new Retractable(
              result.handle,
              message.subject(),
              message.kind() == Event.Kind.DELETION ? instance : null));
    }
  }

  void retract(String id) throws RTIexception {
    Retractable message = retractable.get(id);
    if (message != null) {
      rti.retract(message.handle());
      retractable.remove(id);
      if (message.deleted() != null) {
        instances.put(message.subject(), message.deleted());
      }
    }
  }

  private @Nullable MessageRetractionReturn update(
      Instance instance, Event.Message message, @Nullable LogicalTime<?, ?> time)
      throws RTIexception, IOException, RecordingException {
    AttributeHandleValueMap values =
        rti.getAttributeHandleValueMapFactory().create(message.values().size());
    for (Map.Entry<String, Bytes> value : message.values().entrySet()) {
      adjust(instance, value.getKey(), message);
      values.put(
          rti.getAttributeHandle(instance.classHandle(), value.getKey()), value.getValue().array());
    }
    if (time != null) {
      return rti.updateAttributeValues(instance.handle(), values, message.tag().array(), time);
    }
    rti.updateAttributeValues(instance.handle(), values, message.tag().array());
    return null;
  }

  private @Nullable MessageRetractionReturn delete(
      Instance instance, Event.Message message, @Nullable LogicalTime<?, ?> time)
      throws RTIexception, IOException, RecordingException {
    adjust(instance, ClassKind.PRIVILEGE_TO_DELETE, message);
    MessageRetractionReturn result = null;
    if (time != null) {
      result = rti.deleteObjectInstance(instance.handle(), message.tag().array(), time);
    } else {
      rti.deleteObjectInstance(instance.handle(), message.tag().array());
    }
    instances.remove(message.subject());
    return result;
  }

  private void adjust(Instance instance, String name, Event.Message message)
      throws RTIexception, IOException, RecordingException {
    Attribute attribute = defined(instance.type().attribute(name), name);
    Mode now =
        instance
            .modes()
            .getOrDefault(
                name, new Mode(attribute.timestampOrder(), attribute.transportation().name()));
    Mode needed = now.neededBy(message);
    if (!needed.equals(now)) {
      AttributeHandleSet set = attributes(instance.classHandle(), List.of(name));
      rti.changeAttributeOrderType(instance.handle(), set, orderOf(needed));
      TransportationTypeHandle transport = rti.getTransportationTypeHandle(needed.transportation());
      federate.request(
          "a change of transportation",
          () -> rti.requestAttributeTransportationTypeChange(instance.handle(), set, transport));
      instance.modes().put(name, needed);
    }
  }

  private @Nullable MessageRetractionReturn interact(
      Event.Message message, @Nullable LogicalTime<?, ?> time)
      throws RTIexception, IOException, RecordingException {
    InteractionClassHandle handle = rti.getInteractionClassHandle(message.subject());
    Mode now = interactionModes.get(message.subject());
    if (now == null) {
      InteractionClass type = defined(model.interactionClass(message.subject()), message.subject());
      rti.publishInteractionClass(handle);
      now = new Mode(type.timestampOrder(), type.transportation().name());
    }
    Mode needed = now.neededBy(message);
    if (!needed.equals(now)) {
      rti.changeInteractionOrderType(handle, orderOf(needed));
      TransportationTypeHandle transport = rti.getTransportationTypeHandle(needed.transportation());
      federate.request(
          "a change of transportation",
          () -> rti.requestInteractionTransportationTypeChange(handle, transport));
    }
    interactionModes.put(message.subject(), needed);
    ParameterHandleValueMap values =
        rti.getParameterHandleValueMapFactory().create(message.values().size());
    for (Map.Entry<String, Bytes> value : message.values().entrySet()) {
      values.put(rti.getParameterHandle(handle, value.getKey()), value.getValue().array());
    }
    if (time != null) {
      return rti.sendInteraction(handle, values, message.tag().array(), time);
    }
    rti.sendInteraction(handle, values, message.tag().array());
    return null;
  }

  private AttributeHandleSet attributes(ObjectClassHandle type, List<String> names)
      throws RTIexception {
    AttributeHandleSet set = rti.getAttributeHandleSetFactory().create();
    for (String name : names) {
      set.add(rti.getAttributeHandle(type, name));
    }
    return set;
  }

  private static OrderType orderOf(Mode mode) {
    return mode.ordered() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
  }

  private static <T> T defined(@Nullable T item, String name) throws RecordingException {
    if (item == null) {
      throw new RecordingException(
          "The recording uses " + ValueText.quote(name) + ", which its own FDD lacks");
    }
    return item;
  }
}
