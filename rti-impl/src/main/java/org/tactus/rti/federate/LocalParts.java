package org.tactus.rti.federate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Switch;
import org.tactus.rti.federate.ddm.DistributionServices;
import org.tactus.rti.federate.ddm.RegionServices;
import org.tactus.rti.federate.declaration.DeclarationServices;
import org.tactus.rti.federate.declaration.Publications;
import org.tactus.rti.federate.federation.SynchronizationServices;
import org.tactus.rti.federate.mom.Facts;
import org.tactus.rti.federate.mom.Reporter;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.object.ObjectServices;
import org.tactus.rti.federate.ownership.Estate;
import org.tactus.rti.federate.ownership.OwnershipCallbacks;
import org.tactus.rti.federate.ownership.OwnershipServices;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.session.Tallies;
import org.tactus.rti.federate.support.FactoryServices;
import org.tactus.rti.federate.support.NameServices;
import org.tactus.rti.federate.support.SwitchServices;
import org.tactus.rti.federate.time.Message;
import org.tactus.rti.federate.time.Stamps;
import org.tactus.rti.federate.time.TimeServices;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.wire.FrameReader;
import org.tactus.rti.wire.FrameWriter;
import org.tactus.rti.wire.ObjectMessages.Block;
import org.tactus.rti.wire.RecordCodec;

/** All of a joined federate that a save holds, wired together. A restore replaces it whole. */
final class LocalParts {
  /** Which queue an undelivered callback waits in. */
  enum Lane {
    NOTICES,
    RECEIVE_ORDER,
    TIMESTAMP_ORDER
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Undelivered(Lane lane, byte[] frame) {}

  record State(
      List<Switch> switches,
      List<String> announcedPoints,
      Publications.State publications,
      Subscriptions.State subscriptions,
      Block instanceNumbers,
      List<KnownInstance.State> instances,
      RegionServices.State regions,
      Timeline.State time,
      Stamps.State stamps,
      List<Tallies.Tally> tallies,
      int reportSerial,
      List<Undelivered> undelivered) {}

  final Self self;
  final Timeline timeline;
  final Estate estate;
  final Facts facts;
  final Reporter reporter;

  private final Stamps stamps;
  private final Publications publications = new Publications();
  private final ObjectServices objects;
  private final SynchronizationServices points;
  private final RegionServices regions;
  private final List<Object> services;

  LocalParts(Self self) {
    this.self = self;
    timeline = new Timeline(self);
    stamps = new Stamps(self, timeline);
    objects = ObjectServices.of(self, timeline, stamps, publications);
    KnownInstances known = objects.known();
    estate = new Estate(known);
    facts = new Facts(self, timeline, known);
    reporter = new Reporter(self);
    points = new SynchronizationServices(self);
    regions = new RegionServices(self, known, objects.conveyed());
    OwnershipCallbacks.register(self.inbox(), publications, known);
    services =
        List.of(
            points,
            new DeclarationServices(self, publications, estate),
            objects.registration(),
            objects.sending(),
            objects.values(),
            objects.carriage(),
            new OwnershipServices(self, publications, known),
            new TimeServices(self, timeline, stamps),
            regions,
            new DistributionServices(self, regions, objects, publications, stamps),
            new NameServices(self, known),
            new SwitchServices(self),
            new FactoryServices(self));
  }

  List<Object> services() {
    return services;
  }

  /** Takes a message from the link, and says whether it was for these parts. */
  boolean receive(FrameReader.Frame frame, FrameReader reader) {
    switch (frame) {
      case DATA ->
          timeline
              .queues()
              .receive(objects.receiver().readFresh(reader), reader.frame().capacity());
      case GALT -> timeline.raise(reader.galt(self.timeType()));
      case REGISTRATION -> self.inbox().post(reader.registration());
      default -> {
        return frame == FrameReader.Frame.CONTROL && self.inbox().receive(reader, self.timeType());
      }
    }
    return true;
  }

  /** What to deliver next: {@code first}, or whatever of these parts goes before it. */
  @Nullable Pending next(@Nullable Pending first) {
    Pending next = Pending.earlier(first, self.inbox().peek());
    if (timeline.takesMessages()) {
      next = Pending.earlier(next, timeline.queues().firstInReceiveOrder());
    }
    Pending due = timeline.due();
    return due == null || (next != null && timeline.precedes(next, due)) ? next : due;
  }

  byte[] save() {
    Map<Long, Undelivered> undelivered = new TreeMap<>();
    collect(Lane.NOTICES, self.inbox().notices(), undelivered);
    collect(Lane.RECEIVE_ORDER, timeline.queues().inReceiveOrder(), undelivered);
    collect(Lane.TIMESTAMP_ORDER, timeline.queues().inTimestampOrder(), undelivered);
    return RecordCodec.encode(
        new State(
            List.copyOf(self.switches()),
            points.save(),
            publications.save(),
            self.subscriptions().save(),
            objects.registration().save(),
            objects.known().save(),
            regions.save(),
            timeline.save(),
            stamps.save(),
            self.tallies().save(),
            reporter.save(),
            List.copyOf(undelivered.values())));
  }

  void restore(byte[] saved) {
    State state = RecordCodec.decode(State.class, saved, self.timeType(), Integer.MAX_VALUE);
    self.switches().clear();
    self.switches().addAll(state.switches());
    points.restore(state.announcedPoints());
    publications.restore(state.publications());
    self.subscriptions().restore(self.model(), state.subscriptions());
    objects.registration().restore(state.instanceNumbers());
    objects.known().restore(state.instances());
    regions.restore(state.regions());
    stamps.restore(state.stamps());
    self.tallies().restore(self.model(), state.tallies());
    reporter.restore(state.reportSerial());
    FrameReader reader = new FrameReader();
    for (Undelivered each : state.undelivered()) {
      reader.wrap(each.frame());
      if (each.lane() == Lane.NOTICES) {
        self.inbox().receive(reader, self.timeType());
      } else {
        Message message = objects.receiver().read(reader);
        timeline
            .queues()
            .enqueue(message, each.frame().length, each.lane() == Lane.TIMESTAMP_ORDER);
      }
    }
    timeline.restore(state.time());
  }

  private static void collect(
      Lane lane, List<? extends Pending> queued, Map<Long, Undelivered> into) {
    FrameWriter writer = new FrameWriter();
    long place = 0;
    for (Pending pending : queued) {
      byte[] frame = pending.frame(writer);
      // Demoted TSO messages stand in their lane out of the order of arrival, and must stay so.
      place =
          lane == Lane.RECEIVE_ORDER
              ? Math.max(place + 1, pending.arrival() << 20)
              : pending.arrival() << 20;
      if (frame != null) {
        into.put(place, new Undelivered(lane, frame));
      }
    }
  }
}
