package org.tactus.rti.executive.mom;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tactus.fom.model.FomModule;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.federation.SynchronizationPoints;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.object.Knower;
import org.tactus.rti.interest.Interest;
import org.tactus.rti.interest.Subscriptions;
import org.tactus.rti.mom.MomData;
import org.tactus.rti.mom.MomFailure;
import org.tactus.rti.mom.MomParameters;
import org.tactus.rti.wire.MomMessages.Datum;
import org.tactus.rti.wire.MomMessages.Report;

/** 11.6: answers those HLArequest interactions that the executive has the facts for. */
final class Requests {
  private static final int MOVING_TO_POINT = 2;
  private static final int WAITING_FOR_THE_REST = 3;

  /** What the attributes in one subscription report have in common. */
  private record Terms(int objectClass, boolean active, String rate) {}

  private final Federation federation;
  private final Instances instances;
  private final SynchronizationPoints points;
  private final Managed managed;
  private final Outlet outlet;

  Requests(
      Federation federation,
      Instances instances,
      SynchronizationPoints points,
      Managed managed,
      Outlet outlet) {
    this.federation = federation;
    this.instances = instances;
    this.points = points;
    this.managed = managed;
    this.outlet = outlet;
  }

  void publications(Member member) {
    List<Integer> interactions = new ArrayList<>();
    List<List<Datum>> classes = new ArrayList<>();
    for (Member.Publication each : member.publications()) {
      if (each.classKey() < 0) {
        interactions.add(-each.classKey());
      } else {
        classes.add(attributesOf(each.classKey(), each.positions()));
      }
    }
    outlet.report(
        member,
        "HLAreportInteractionPublication",
        new Datum(
            "HLAinteractionClassList", MomData.list(interactions, MomData::interactionClass)));
    reportClasses(member, "HLAreportObjectClassPublication", classes);
  }

  void subscriptions(Member member) {
    Map<Integer, Boolean> interactions = new TreeMap<>();
    Map<Terms, BitSet> attributes = new LinkedHashMap<>();
    for (Subscriptions.Entry entry : member.subscriptions().entries()) {
      int key = entry.selection().classKey();
      int position = entry.selection().positions().nextSetBit(0);
      Interest overall =
          Objects.requireNonNull(member.subscriptions().match(key, position, List.of()));
      if (key < 0) {
        interactions.put(-key, overall.active());
      } else {
        attributes
            .computeIfAbsent(
                new Terms(key, overall.active(), overall.rateName()), absent -> new BitSet())
            .set(position);
      }
    }
    outlet.report(
        member,
        "HLAreportInteractionSubscription",
        new Datum(
            "HLAinteractionClassList",
            MomData.list(
                interactions.entrySet(),
                each ->
                    MomData.fields(
                        MomData.interactionClass(each.getKey()), MomData.flag(each.getValue())))));
    List<List<Datum>> classes = new ArrayList<>();
    attributes.forEach(
        (terms, positions) -> {
          List<Datum> parameters = attributesOf(terms.objectClass(), positions);
          parameters.add(new Datum("HLAactive", MomData.flag(terms.active())));
          parameters.add(
              new Datum(
                  "HLAmaxUpdateRate",
                  MomData.text(terms.rate().isEmpty() ? "HLAdefault" : terms.rate())));
          classes.add(parameters);
        });
    reportClasses(member, "HLAreportObjectClassSubscription", classes);
  }

  void instance(Member member, MomParameters parameters) throws MomFailure {
    long id = parameters.instance().id();
    Knower knower = instances.knower(id, member);
    List<Datum> report =
        new ArrayList<>(List.of(new Datum("HLAobjectInstance", MomData.instance(id))));
    byte[] owned = MomData.number(0);
    if (knower != null) {
      owned = MomData.attributes(knower.knownClass(), knower.instance().ownedBy(member));
      report.add(
          new Datum(
              "HLAregisteredClass", MomData.objectClass(knower.instance().registeredClass().id())));
      report.add(new Datum("HLAknownClass", MomData.objectClass(knower.knownClass().id())));
    }
    report.add(new Datum("HLAownedInstanceAttributeList", owned));
    outlet.report(member, new Report("HLAreportObjectInstanceInformation", report));
  }

  void module(Member member, MomParameters parameters) throws MomFailure {
    List<String> texts =
        managed.profile(member).modules().stream().map(Managed.Source::text).toList();
    outlet.report(member, "HLAreportFOMmoduleData", moduleData(texts, parameters));
  }

  void federationModule(MomParameters parameters) throws MomFailure {
    List<String> texts = federation.model().modules().stream().map(FomModule::text).toList();
    outlet.reportOnFederation("HLAreportFOMmoduleData", moduleData(texts, parameters));
  }

  void mim() {
    outlet.reportOnFederation(
        "HLAreportMIMdata", new Datum("HLAMIMdata", MomData.text(federation.model().mim().text())));
  }

  void points() {
    outlet.reportOnFederation(
        "HLAreportSynchronizationPoints",
        new Datum(
            "HLAsyncPoints", MomData.list(points.pending(), point -> MomData.text(point.label()))));
  }

  /** The standard's MIM gives the request no parameter, so one without asks about every point. */
  void pointStatus(MomParameters parameters) throws MomFailure {
    if (parameters.has("HLAsyncPointName")) {
      pointStatus(parameters.text("HLAsyncPointName"));
    } else {
      points.pending().forEach(point -> pointStatus(point.label()));
    }
  }

  private void pointStatus(String label) {
    Map<Integer, Long> states = new TreeMap<>();
    for (SynchronizationPoints.Point point : points.pending()) {
      if (point.label().equals(label)) {
        point.members().forEach(id -> states.put(id, (long) WAITING_FOR_THE_REST));
        point.waiting().forEach(id -> states.put(id, (long) MOVING_TO_POINT));
      }
    }
    outlet.reportOnFederation(
        "HLAreportSynchronizationPointStatus",
        new Datum("HLAsyncPointName", MomData.text(label)),
        new Datum("HLAsyncPointFederates", MomData.counts(states, MomData::federate)));
  }

  private List<Datum> attributesOf(int objectClass, BitSet positions) {
    return new ArrayList<>(
        List.of(
            new Datum("HLAobjectClass", MomData.objectClass(objectClass)),
            new Datum(
                "HLAattributeList",
                MomData.attributes(federation.objectClass(objectClass), positions))));
  }

  /** Sends a report for each entry or, if there is none, one that holds only the count. */
  private void reportClasses(Member member, String name, List<List<Datum>> entries) {
    Datum count = new Datum("HLAnumberOfClasses", MomData.number(entries.size()));
    if (entries.isEmpty()) {
      outlet.report(member, name, count);
    }
    for (List<Datum> parameters : entries) {
      parameters.add(count);
      outlet.report(member, new Report(name, parameters));
    }
  }

  private static Datum[] moduleData(List<String> texts, MomParameters parameters)
      throws MomFailure {
    int index = parameters.number("HLAFOMmoduleIndicator", 0, Integer.MAX_VALUE);
    if (index >= texts.size()) {
      throw MomFailure.ofPrecondition(
          "There is no module %d; the list has %d, numbered from 0".formatted(index, texts.size()));
    }
    return new Datum[] {
      new Datum("HLAFOMmoduleIndicator", MomData.number(index)),
      new Datum("HLAFOMmoduleData", MomData.text(texts.get(index)))
    };
  }
}
