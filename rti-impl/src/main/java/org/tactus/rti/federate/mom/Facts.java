package org.tactus.rti.federate.mom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Transportation;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.federate.object.KnownInstance;
import org.tactus.rti.federate.object.KnownInstances;
import org.tactus.rti.federate.object.Mark;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.federate.session.Tallies;
import org.tactus.rti.federate.time.Timeline;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.wire.MomMessages.AskValues;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.FederateValues;
import org.tactus.rti.wire.MomMessages.Report;
import org.tactus.rti.wire.MomMessages.Watch;

/** 11.6: a federate's time state, queues and counts, in the MIM's encodings. */
public final class Facts {
  private static final List<String> CONDITIONAL =
      List.of(
          "HLAtimeConstrained",
          "HLAtimeRegulating",
          "HLAasynchronousDelivery",
          "HLAtimeManagerState");

  private final Self self;
  private final Timeline timeline;
  private final KnownInstances known;

  /** While someone watches, the conditional attributes as last seen. */
  private @Nullable List<Datum> watched;

  public Facts(Self self, Timeline timeline, KnownInstances known) {
    this.self = self;
    this.timeline = timeline;
    this.known = known;
    self.inbox()
        .onArrival(Watch.class, watch -> watched = watch.on() ? values(CONDITIONAL, null) : null);
    self.inbox()
        .onArrival(
            AskValues.class,
            ask ->
                self.channel()
                    .tell(new FederateValues(values(ask.names(), ask.galt().orElse(null)), true)));
  }

  /** Sends the conditional attributes that have changed, if anyone watches them. */
  public void pushChanges() {
    List<Datum> before = watched;
    if (before == null) {
      return;
    }
    List<Datum> now = values(CONDITIONAL, null);
    watched = now;
    List<Datum> changed =
        IntStream.range(0, now.size())
            .filter(i -> !Arrays.equals(now.get(i).value(), before.get(i).value()))
            .mapToObj(now::get)
            .toList();
    if (!changed.isEmpty()) {
      self.channel().tell(new FederateValues(changed, false));
    }
  }

  /** The reports that answer a request for counts, given the request's simple name. */
  List<Report> answer(String request) {
    String report = request.replace("HLArequest", "HLAreport");
    return switch (request) {
      case "HLArequestObjectInstancesThatCanBeDeleted" -> ofInstances(report, deletable());
      case "HLArequestObjectInstancesUpdated" ->
          ofInstances(report, self.tallies().byClass(Tallies.Kind.INSTANCES_UPDATED, Tallies.NONE));
      case "HLArequestObjectInstancesReflected" ->
          ofInstances(
              report, self.tallies().byClass(Tallies.Kind.INSTANCES_REFLECTED, Tallies.NONE));
      case "HLArequestUpdatesSent" ->
          ofMessages(report, "HLAupdateCounts", Tallies.Kind.UPDATES_SENT, MomData::objectClass);
      case "HLArequestReflectionsReceived" ->
          ofMessages(
              report, "HLAreflectCounts", Tallies.Kind.REFLECTIONS_RECEIVED, MomData::objectClass);
      case "HLArequestInteractionsSent" ->
          ofMessages(
              report,
              "HLAinteractionCounts",
              Tallies.Kind.INTERACTIONS_SENT,
              MomData::interactionClass);
      case "HLArequestInteractionsReceived" ->
          ofMessages(
              report,
              "HLAinteractionCounts",
              Tallies.Kind.INTERACTIONS_RECEIVED,
              MomData::interactionClass);
      default -> throw new IllegalArgumentException("no answer to " + request);
    };
  }

  private List<Datum> values(List<String> names, @Nullable Bound galt) {
    return names.stream().map(name -> new Datum(name, value(name, galt))).toList();
  }

  private byte[] value(String attribute, @Nullable Bound galt) {
    return switch (attribute) {
      case "HLAtimeConstrained" -> MomData.flag(timeline.constrained());
      case "HLAtimeRegulating" -> MomData.flag(timeline.regulating());
      case "HLAasynchronousDelivery" -> MomData.flag(timeline.asynchronous());
      case "HLAtimeManagerState" -> MomData.flag(timeline.advancing());
      case "HLAlogicalTime" -> MomData.time(timeline.now());
      case "HLAlookahead" -> MomData.interval(timeline.lookahead());
      case "HLAGALT" -> MomData.time(galt == null ? null : self.timeType().least(galt));
      case "HLALITS" -> MomData.time(timeline.lits(galt));
      default -> MomData.number(count(attribute));
    };
  }

  private long count(String attribute) {
    Tallies tallies = self.tallies();
    return switch (attribute) {
      case "HLAROlength" -> timeline.queues().receiveOrderLength();
      case "HLATSOlength" -> timeline.queues().timestampOrderLength();
      case "HLAtimeGrantedTime" -> timeline.stopwatch().takeGrantedMs();
      case "HLAtimeAdvancingTime" -> timeline.stopwatch().takeAdvancingMs();
      case "HLAreflectionsReceived" -> tallies.total(Tallies.Kind.REFLECTIONS_RECEIVED);
      case "HLAupdatesSent" -> tallies.total(Tallies.Kind.UPDATE_CALLS);
      case "HLAinteractionsReceived" -> tallies.total(Tallies.Kind.INTERACTIONS_RECEIVED);
      case "HLAinteractionsSent" -> tallies.total(Tallies.Kind.INTERACTIONS_SENT);
      case "HLAobjectInstancesUpdated" -> tallies.total(Tallies.Kind.INSTANCES_UPDATED);
      case "HLAobjectInstancesReflected" -> tallies.total(Tallies.Kind.INSTANCES_REFLECTED);
      case "HLAobjectInstancesDeleted" -> tallies.total(Tallies.Kind.INSTANCES_DELETED);
      case "HLAobjectInstancesRemoved" -> tallies.total(Tallies.Kind.INSTANCES_REMOVED);
      case "HLAobjectInstancesRegistered" -> tallies.total(Tallies.Kind.INSTANCES_REGISTERED);
      case "HLAobjectInstancesDiscovered" -> tallies.total(Tallies.Kind.INSTANCES_DISCOVERED);
      case "HLAobjectInstancesThatCanBeDeleted" ->
          deletable().values().stream().mapToLong(Long::longValue).sum();
      default -> throw new IllegalArgumentException("no value for " + attribute);
    };
  }

  private Map<Integer, Long> deletable() {
    return known.all().stream()
        .filter(instance -> instance.marked(Mark.OWNED).get(0) && !instance.doomed())
        .collect(
            Collectors.groupingBy(
                KnownInstance::registeredClass, TreeMap::new, Collectors.counting()));
  }

  private static List<Report> ofInstances(String report, Map<Integer, Long> counts) {
    return List.of(
        new Report(
            report,
            List.of(
                new Datum(
                    "HLAobjectInstanceCounts", MomData.counts(counts, MomData::objectClass)))));
  }

  private List<Report> ofMessages(
      String report, String parameter, Tallies.Kind kind, IntFunction<byte[]> handleOf) {
    List<Report> reports = new ArrayList<>();
    for (Transportation way : self.model().transportations()) {
      byte[] counts = MomData.counts(self.tallies().byClass(kind, way.id()), handleOf);
      reports.add(
          new Report(
              report,
              List.of(
                  new Datum("HLAtransportation", MomData.text(way.name())),
                  new Datum(parameter, counts))));
    }
    return reports;
  }
}
