package org.tactus.rti.federate.object;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.DeletePrivilegeNotHeld;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.session.Handles;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.session.Tallies;
import org.tactus.rti.federate.time.Stamps;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.handle.ParameterValues;
import org.tactus.rti.handle.TransportationId;
import org.tactus.rti.interest.Box;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.Passel;

/** 6.10, 6.12 and 6.14: checks updates, interactions and deletions, and writes them to the link. */
public final class SendServices {
  /** 6.1.11: what the attributes of one passel have in common. */
  private record Way(int transportation, boolean timestampOrder, List<Box> regions) {}

  private final Self self;
  private final Handles handles;
  private final Publications publications;
  private final KnownInstances known;
  private final Stamps stamps;
  private final Passel passel = new Passel();

  public SendServices(Self self, Publications publications, KnownInstances known, Stamps stamps) {
    this.self = self;
    this.publications = publications;
    this.known = known;
    this.stamps = stamps;
    handles = self.handles();
    passel.sender = self.id();
  }

  public void updateAttributeValues(
      ObjectInstanceHandle handle, AttributeHandleValueMap values, byte @Nullable [] tag)
      throws RTIexception {
    update(known.require(handle), values, tag, null);
  }

  public MessageRetractionReturn updateAttributeValues(
      ObjectInstanceHandle handle,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> time)
      throws RTIexception {
    return stamps.receipt(
        update(known.require(handle), values, tag, self.timeType().checked(time)));
  }

  public void sendInteraction(
      InteractionClassHandle handle,
      @Nullable ParameterHandleValueMap values,
      byte @Nullable [] tag)
      throws RTIexception {
    interact(handles.interactionClass(handle), values, tag, null, null);
  }

  public MessageRetractionReturn sendInteraction(
      InteractionClassHandle handle,
      @Nullable ParameterHandleValueMap values,
      byte @Nullable [] tag,
      LogicalTime<?, ?> time)
      throws RTIexception {
    InteractionClass type = handles.interactionClass(handle);
    return stamps.receipt(interact(type, values, tag, self.timeType().checked(time), null));
  }

  public void deleteObjectInstance(ObjectInstanceHandle handle, byte @Nullable [] tag)
      throws RTIexception {
    delete(known.require(handle), tag, null);
  }

  public MessageRetractionReturn deleteObjectInstance(
      ObjectInstanceHandle handle, byte @Nullable [] tag, LogicalTime<?, ?> time)
      throws RTIexception {
    return stamps.receipt(delete(known.require(handle), tag, self.timeType().checked(time)));
  }

  /**
   * Sends an interaction, and returns its sequence number if it went TSO, or else 0.
   *
   * @param regions null for the default region
   */
  @NotInlined
  public long interact(
      InteractionClass type,
      @Nullable ParameterHandleValueMap values,
      byte @Nullable [] tag,
      @Nullable LogicalTime<?, ?> time,
      @Nullable List<Box> regions)
      throws RTIexception {
    Publications.OfInteraction publication = publications.require(type);
    begin(Passel.Kind.INTERACTION, type.id(), values == null ? 0 : values.size(), tag, time);
    if (values instanceof ParameterValues listed) {
      for (int i = 0; i < listed.size(); i++) {
        passel.add(handles.parameter(type, listed.keyAt(i)).index(), listed.valueAt(i));
      }
    } else if (values != null) {
      for (Map.Entry<ParameterHandle, byte[]> entry : values.entrySet()) {
        passel.add(handles.parameter(type, entry.getKey()).index(), entry.getValue());
      }
    }
    boolean ordered = publication.timestampOrder() && stamps.applies(time);
    if (regions != null) {
      Limits.ranges(regions);
    }
    long sequence = seal(ordered);
    self.tallies().add(Tallies.Kind.INTERACTIONS_SENT, publication.transportation(), type.id());
    if (regions == null) {
      send(publication.transportation(), ordered, List.of());
    } else {
      sendInRegions(publication.transportation(), ordered, regions);
    }
    return finish(sequence);
  }

  @NotInlined
  private long update(
      KnownInstance instance,
      AttributeHandleValueMap values,
      byte @Nullable [] tag,
      @Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    begin(Passel.Kind.UPDATE, instance.id(), values.size(), tag, time);
    if (values instanceof AttributeValues listed) {
      for (int i = 0; i < listed.size(); i++) {
        add(instance, listed.keyAt(i), listed.valueAt(i));
      }
    } else {
      for (Map.Entry<AttributeHandle, byte[]> entry : values.entrySet()) {
        add(instance, entry.getKey(), entry.getValue());
      }
    }
    checkDoom(instance, time);
    if (passel.count() == 0) {
      return 0;
    }
    boolean timed = stamps.applies(time);
    List<Attribute> attributes = instance.type().attributes();
    Attribute first = attributes.get(passel.position(0));
    int transportation = instance.transportation(first);
    boolean ordered = timed && instance.prefersTimestampOrder(first);
    for (int i = 1; i < passel.count(); i++) {
      if (!travelAlike(instance, first, attributes.get(passel.position(i)), timed)) {
        return split(instance, timed);
      }
    }
    Set<Long> regions = known.regions().of(instance, first.index());
    List<Box> boxes = regions.isEmpty() ? List.of() : realize(regions, first);
    long sequence = seal(ordered);
    countUpdate(instance);
    self.tallies().add(Tallies.Kind.UPDATES_SENT, transportation, instance.registeredClass());
    sendUpdate(transportation, ordered, boxes);
    return finish(sequence);
  }

  @NotInlined
  private boolean travelAlike(
      KnownInstance instance, Attribute one, Attribute other, boolean timed) {
    Set<Long> regions = known.regions().of(instance, one.index());
    return instance.transportation(one) == instance.transportation(other)
        && (!timed || instance.prefersTimestampOrder(one) == instance.prefersTimestampOrder(other))
        && regions.equals(known.regions().of(instance, other.index()))
        && (regions.isEmpty() || one.dimensions().equals(other.dimensions()));
  }

  private long split(KnownInstance instance, boolean timed) throws RTIexception {
    Map<Way, Map<Integer, byte[]>> passels = new LinkedHashMap<>();
    boolean anyOrdered = false;
    for (int i = 0; i < passel.count(); i++) {
      Attribute attribute = instance.type().attributes().get(passel.position(i));

      Way way =
          new Way(
              instance.transportation(attribute),
              timed && instance.prefersTimestampOrder(attribute),
              realize(known.regions().of(instance, attribute.index()), attribute));
      anyOrdered |= way.timestampOrder();
      passels
          .computeIfAbsent(way, absent -> new LinkedHashMap<>())
          .put(attribute.index(), passel.value(i));
    }
    long sequence = seal(anyOrdered);
    countUpdate(instance);
    passels.keySet().stream()
        .mapToInt(Way::transportation)
        .distinct()
        .forEach(
            way -> self.tallies().add(Tallies.Kind.UPDATES_SENT, way, instance.registeredClass()));
    boolean retractable = passel.retractable;
    passels.forEach(
        (way, values) -> {
          passel.clear(values.size());
          values.forEach(passel::add);
          passel.retractable = retractable && way.timestampOrder();
          sendUpdate(way.transportation(), way.timestampOrder(), way.regions());
        });
    return finish(sequence);
  }

  private List<Box> realize(Set<Long> regions, Attribute attribute) throws RTIinternalError {
    return Limits.ranges(self.subscriptions().realize(regions, attribute.dimensions()));
  }

  private void sendUpdate(int transportation, boolean ordered, List<Box> regions) {
    if (regions.isEmpty()) {
      send(transportation, ordered, regions);
    } else {
      sendInRegions(transportation, ordered, regions);
    }
  }

  private void countUpdate(KnownInstance instance) {
    self.tallies().add(Tallies.Kind.UPDATE_CALLS, instance.registeredClass());
    if (!instance.updated) {
      instance.updated = true;
      self.tallies().add(Tallies.Kind.INSTANCES_UPDATED, instance.registeredClass());
    }
  }

  private long delete(
      KnownInstance instance, byte @Nullable [] tag, @Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    if (!instance.marked(Mark.OWNED).get(0) || instance.doomed()) {
      throw new DeletePrivilegeNotHeld("This federate may not delete " + instance);
    }
    begin(Passel.Kind.DELETION, instance.id(), 0, tag, time);
    boolean ordered =
        stamps.applies(time) && instance.prefersTimestampOrder(instance.type().attributes().get(0));
    long sequence = seal(ordered);
    self.tallies().add(Tallies.Kind.INSTANCES_DELETED, instance.registeredClass());
    send(TransportationId.RELIABLE.id(), ordered, List.of());
    if (ordered) {
      known.doom(instance, new KnownInstance.Doom(passel.timestamp(), sequence));
    } else {
      known.forget(instance);
    }
    return finish(sequence);
  }

  @NotInlined
  private void begin(
      Passel.Kind kind,
      long subject,
      int count,
      byte @Nullable [] tag,
      @Nullable LogicalTime<?, ?> time) {
    passel.clear(count);
    passel.kind = kind;
    passel.subject = subject;
    passel.tag = tag == null ? Passel.NO_BYTES : tag;
    passel.time = time;
    passel.sequence = 0;
    passel.retractable = false;
  }

  @NotInlined
  private void add(KnownInstance instance, AttributeHandle handle, byte[] value)
      throws RTIexception {
    Attribute attribute = handles.attribute(instance.type(), handle);
    if (!instance.marked(Mark.OWNED).get(attribute.index())) {
      throw new AttributeNotOwned(
          "This federate does not own " + attribute.name() + " of " + instance);
    }
    passel.add(attribute.index(), value);
  }

  /** 6.14: an instance that is deleted at some time can be updated only up to that time. */
  private void checkDoom(KnownInstance instance, @Nullable LogicalTime<?, ?> time)
      throws RTIexception {
    KnownInstance.Doom doom = instance.doom;
    if (doom != null && (time == null || TimeType.compare(time, doom.time()) > 0)) {
      String message = instance + " is deleted at " + doom.time() + "; stamp updates up to then";
      throw time == null ? new ObjectInstanceNotKnown(message) : new InvalidLogicalTime(message);
    }
  }

  /** Makes the last checks, after which the call cannot fail. */
  private long seal(boolean ordered) throws RTIexception {
    Limits.payload(passel);
    self.channel().requireRoom();
    if (ordered) {
      stamps.stamp(passel);
    }
    return passel.sequence;
  }

  /** 9.1.3.1: a region without dimensions overlaps nothing, so nothing is sent through it. */
  private void sendInRegions(int transportation, boolean ordered, List<Box> regions) {
    List<Box> real = new ArrayList<>(regions);
    real.removeIf(box -> box.ranges().isEmpty());
    if (!real.isEmpty()) {
      send(transportation, ordered, real);
    }
  }

  @NotInlined
  private void send(int transportation, boolean ordered, List<Box> regions) {
    passel.transportation = transportation;
    passel.bestEffort =
        !Objects.requireNonNull(self.model().transportation(transportation)).reliable();
    passel.timestampOrder = ordered;
    passel.regions = regions;
    self.channel().send(self.channel().writer().data(passel));
  }

  /** A TSO message is of no use before the bound behind it, so it waits to travel with that. */
  private long finish(long sequence) {
    passel.clear(0);
    passel.tag = Passel.NO_BYTES;
    if (sequence == 0) {
      self.channel().flushIfLone();
    }
    return sequence;
  }
}
