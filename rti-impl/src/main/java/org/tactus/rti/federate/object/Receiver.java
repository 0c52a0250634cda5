package org.tactus.rti.federate.object;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.FederateInternalError;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Attribute;
import org.tactus.fom.model.InteractionClass;
import org.tactus.fom.model.ObjectClass;
import org.tactus.fom.model.Parameter;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.session.Tallies;
import org.tactus.rti.federate.time.Message;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.handle.AttributeId;
import org.tactus.rti.handle.AttributeValues;
import org.tactus.rti.handle.FederateId;
import org.tactus.rti.handle.InstanceId;
import org.tactus.rti.handle.InteractionClassId;
import org.tactus.rti.handle.ParameterId;
import org.tactus.rti.handle.ParameterValues;
import org.tactus.rti.handle.RetractionId;
import org.tactus.rti.handle.TransportationId;
import org.tactus.rti.interest.Box;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.mom.Mim;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.Passel;

/** 6.11, 6.13 and 6.15: turns passels into callbacks, by the subscriptions at delivery. */
public final class Receiver {
  private final Self self;
  private final Timeline timeline;
  private final KnownInstances known;
  private final ConveyedRegions conveyed;

  public Receiver(Self self, Timeline timeline, KnownInstances known, ConveyedRegions conveyed) {
    this.self = self;
    this.timeline = timeline;
    this.known = known;
    this.conveyed = conveyed;
  }

  /** Decodes the data message that the reader is at, of whatever age. */
  public Message read(FrameReader reader) {
    return read(reader, false);
  }

  /** Decodes a data message that has just come off the link. */
  public Message readFresh(FrameReader reader) {
    return read(reader, !self.model().switches().isOn(Switch.DELAY_SUBSCRIPTION_EVALUATION));
  }

  /** Rises with all that could make an update's scope other than the executive found it. */
  private long scopeChanges() {
    return self.subscriptions().changes() + known.forgotten();
  }

  @NotInlined
  private Message read(FrameReader reader, boolean judged) {
    Passel passel = reader.data(new Passel(), self.timeType(), true);
    return switch (passel.kind) {
      case UPDATE -> new Reflection(passel, judged ? scopeChanges() : -1);
      case INTERACTION -> new Interaction(passel);
      case DELETION -> new Removal(passel);
    };
  }

  @NotInlined
  private Supplement supplement(int producer, @Nullable List<Box> regions) {
    boolean named = self.isOn(Switch.CONVEY_PRODUCING_FEDERATE) && producer != Ids.RTI;
    RegionHandleSet sent =
        regions != null && self.isOn(Switch.CONVEY_REGION_DESIGNATOR_SETS)
            ? conveyed.convey(regions)
            : null;
    return named || sent != null
        ? new Supplement(named ? new FederateId(producer) : null, sent)
        : Supplement.NONE;
  }

  /** 11.5: a reported federate that got service reports by a superclass would report each again. */
  private boolean wouldEcho(Passel report) {
    return self.isOn(Switch.SERVICE_REPORTING)
        && report.subject
            == Objects.requireNonNull(self.model().interactionClass(Mim.SERVICE_REPORT)).id();
  }

  /** 6.1.12: whether a best-effort value comes too soon after the last one. */
  private boolean tooSoon(KnownInstance instance, int position) {
    double rate = self.subscriptions().rate(instance.type().id(), position);
    if (Double.isInfinite(rate)) {
      return false;
    }
    if (instance.reflectedNs == null) {
      instance.reflectedNs = new long[instance.type().attributes().size()];
    }
    long nowNs = System.nanoTime();
    long lastNs = instance.reflectedNs[position];
    if (lastNs != 0 && (double) (nowNs - lastNs) < 1e9 / rate) {
      return true;
    }
    instance.reflectedNs[position] = nowNs;
    return false;
  }

  /** A message that is its own callback, which saves an allocation on the hot path. */
  private abstract class Incoming extends Message implements Callback {
    Supplement info = Supplement.NONE;

    Incoming(Passel passel) {
      super(passel, timeline.queues());
    }

    OrderType sentOrder() {
      return passel.timestampOrder ? OrderType.TIMESTAMP : OrderType.RECEIVE;
    }

    OrderType receivedOrder() {
      return receivedInTimestampOrder() ? OrderType.TIMESTAMP : OrderType.RECEIVE;
    }

    TransportationTypeHandle way() {
      return passel.transportation == TransportationId.RELIABLE.id()
          ? TransportationId.RELIABLE
          : new TransportationId(passel.transportation);
    }

    MessageRetractionHandle retraction() {
      return new RetractionId(passel.sender, passel.sequence);
    }
  }

  private final class Reflection extends Incoming {
    private final AttributeValues values;
    private @Nullable ObjectInstanceHandle handle;

    /** The scope changes that the executive knew of when it judged this, or -1 if it has not. */
    private final long routedAt;

    Reflection(Passel passel, long routedAt) {
      super(passel);
      this.routedAt = routedAt;
      values = new AttributeValues(passel.count());
    }

    @Override
    @NotInlined
    protected @Nullable Callback deliver() {
      KnownInstance instance = known.get(passel.subject);
      if (instance == null) {
        return null;
      }
      ObjectClass type = instance.type();
      boolean inScope = routedAt == scopeChanges();
      boolean dimensioned = false;
      for (int i = 0; i < passel.count(); i++) {
        int position = passel.position(i);
        if ((inScope || self.subscriptions().match(type.id(), position, passel.regions) != null)
            && !(passel.bestEffort && tooSoon(instance, position))) {
          Attribute attribute = type.attributes().get(position);
          dimensioned |= !attribute.dimensions().isEmpty();
          values.append(new AttributeId(attribute.id()), passel.value(i));
        }
      }
      if (values.isEmpty()) {
        return null;
      }
      self.tallies()
          .add(
              Tallies.Kind.REFLECTIONS_RECEIVED, passel.transportation, instance.registeredClass());
      if (!instance.reflected) {
        instance.reflected = true;
        self.tallies().add(Tallies.Kind.INSTANCES_REFLECTED, instance.registeredClass());
      }
      handle = instance.handle();
      info = supplement(passel.sender, dimensioned ? passel.regions : null);
      return this;
    }

    @Override
    @NotInlined
    public void invoke(FederateAmbassador to) throws FederateInternalError {
      byte[] tag = passel.tag;
      LogicalTime<?, ?> time = passel.time;
      if (time == null) {
        to.reflectAttributeValues(handle, values, tag, sentOrder(), way(), info);
      } else if (!passel.timestampOrder) {
        to.reflectAttributeValues(
            handle, values, tag, sentOrder(), way(), time, receivedOrder(), info);
      } else {
        to.reflectAttributeValues(
            handle, values, tag, sentOrder(), way(), time, receivedOrder(), retraction(), info);
      }
    }
  }

  private final class Interaction extends Incoming {
    private final ParameterValues values;
    private @Nullable InteractionClassHandle handle;

    Interaction(Passel passel) {
      super(passel);
      values = new ParameterValues(passel.count());
    }

    @Override
    @NotInlined
    protected @Nullable Callback deliver() {
      int id = passel.promotedTo != 0 ? passel.promotedTo : (int) passel.subject;
      InteractionClass sent = self.model().interactionClass(id);
      InteractionClass type =
          sent == null ? null : self.subscriptions().candidate(sent, passel.regions);
      if (sent == null || type == null || (passel.sender == Ids.RTI && wouldEcho(passel))) {
        return null;
      }
      self.tallies()
          .add(Tallies.Kind.INTERACTIONS_RECEIVED, passel.transportation, (int) passel.subject);
      List<Parameter> parameters = type.parameters();
      for (int i = 0; i < passel.count(); i++) {
        if (passel.position(i) < parameters.size()) {
          values.append(new ParameterId(parameters.get(passel.position(i)).id()), passel.value(i));
        }
      }
      handle = new InteractionClassId(type.id());
      boolean dimensioned = !sent.dimensions().isEmpty() || !passel.regions.isEmpty();
      info = supplement(passel.sender, dimensioned ? passel.regions : null);
      return this;
    }

    @Override
    @NotInlined
    public void invoke(FederateAmbassador to) throws FederateInternalError {
      byte[] tag = passel.tag;
      LogicalTime<?, ?> time = passel.time;
      if (time == null) {
        to.receiveInteraction(handle, values, tag, sentOrder(), way(), info);
      } else if (!passel.timestampOrder) {
        to.receiveInteraction(handle, values, tag, sentOrder(), way(), time, receivedOrder(), info);
      } else {
        to.receiveInteraction(
            handle, values, tag, sentOrder(), way(), time, receivedOrder(), retraction(), info);
      }
    }
  }

  private final class Removal extends Incoming {
    Removal(Passel passel) {
      super(passel);
    }

    @Override
    protected @Nullable Callback deliver() {
      KnownInstance instance = known.get(passel.subject);
      if (instance == null) {
        return null;
      }
      if (receivedInTimestampOrder() && timeline.flushing()) {
        known.doom(instance, new KnownInstance.Doom(passel.timestamp(), 0));
      } else {
        known.forget(instance);
      }
      self.tallies().add(Tallies.Kind.INSTANCES_REMOVED, instance.registeredClass());
      info = supplement(instance.registrant(), null);
      return this;
    }

    @Override
    public void invoke(FederateAmbassador to) throws FederateInternalError {
      ObjectInstanceHandle handle = new InstanceId(passel.subject);
      byte[] tag = passel.tag;
      LogicalTime<?, ?> time = passel.time;
      if (time == null) {
        to.removeObjectInstance(handle, tag, sentOrder(), info);
      } else if (!passel.timestampOrder) {
        to.removeObjectInstance(handle, tag, sentOrder(), time, receivedOrder(), info);
      } else {
        to.removeObjectInstance(
            handle, tag, sentOrder(), time, receivedOrder(), retraction(), info);
      }
    }
  }
}
