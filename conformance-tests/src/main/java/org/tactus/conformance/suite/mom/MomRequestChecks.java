package org.tactus.conformance.suite.mom;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.DOORS;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.ALARM;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.INTERACTIONS_ON;
import static org.tactus.conformance.fixture.ObjectClass.CAR;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Switch.INTERACTION_ADVISORY;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;
import static org.tactus.conformance.fixture.Transport.RELIABLE;
import static org.tactus.conformance.suite.mom.MomCodec.hex;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.FomModule;

final class MomRequestChecks extends MomScenario {
  private static final String CLASSES = "HLAnumberOfClasses";
  private static final String CLASS = "HLAobjectClass";
  private static final String LIST = "HLAattributeList";
  private static final String INTERACTIONS = "HLAinteractionClassList";

  private void request(String topic, String... reports) throws Exception {
    for (String report : reports) {
      manager.listenFor(report);
    }
    manager.tell(worker, "HLArequest.HLArequest" + topic);
  }

  private Map<String, Map<String, Integer>> countsByTransport(
      Federate federate, String topic, String parameter) throws Exception {
    var counts = new HashMap<String, Map<String, Integer>>();
    for (Values report : manager.ask(federate, topic)) {
      counts.put(report.text("HLAtransportation"), report.numbers(parameter));
    }
    return counts;
  }

  private Map<String, Integer> instanceCounts(Federate federate, String topic) throws Exception {
    return manager.ask(federate, topic).get(0).numbers("HLAobjectInstanceCounts");
  }

  @Check(rules = "G6", clause = "11.3.1", switches = INTERACTION_ADVISORY)
  void theRtiSubscribesToItsLeafClasses() throws Exception {
    InteractionClassHandle request =
        manager.interaction("HLAfederate.HLArequest.HLArequestPublications");
    boss.rti.publishInteractionClass(request);
    boss.hears(INTERACTIONS_ON, request);
  }

  @Check(rules = "G6", clause = "11.3.1")
  void aSubclassOfALeafIsTreatedAsTheLeaf() throws Exception {
    String type =
        FomModule.interactionClass(
            "Nudge",
            FomModule.delivery(FomModule.SAFE, FomModule.RO),
            FomModule.parameter("Reason"));
    for (String parent :
        List.of("HLAtimeAdvanceRequest", "HLAservice", "HLAfederate", "HLAmanager")) {
      type = FomModule.interactionScaffold(parent, type);
    }
    federation()
        .connect("extender")
        .join("extender", federation().write(new FomModule("Nudges").interactions(type)));
    manager.tell(
        worker, "HLAservice.HLAtimeAdvanceRequest.Nudge", "HLAtimeStamp", 5L, "Reason", "late");
    worker.isGranted(5);
  }

  @Check(rules = "G8", clause = "11.6")
  void publicationsAreReportedForEachClass() throws Exception {
    worker.publish(VEHICLE, NAME);
    worker.publish(CAR, DOORS);
    worker.publish(SIGNAL);
    request("Publications", "HLAreportObjectClassPublication", "HLAreportInteractionPublication");
    assertEquals(
        Set.of(hex(worker.handle(SIGNAL))),
        manager.report("HLAreportInteractionPublication").handles(INTERACTIONS));
    var published = new HashMap<String, Set<String>>();
    for (Values report : manager.reports("HLAreportObjectClassPublication")) {
      published.put(hex(report.expect(CLASSES, 2).bytes(CLASS).array()), report.handles(LIST));
    }
    assertEquals(Set.of(hex(worker.handle(VEHICLE)), hex(worker.handle(CAR))), published.keySet());
    assertTrue(
        requireNonNull(published.get(hex(worker.handle(CAR)))).contains(hex(worker.handle(DOORS))),
        "Doors is listed");
  }

  @Check(rules = "G8", clause = "11.6")
  void subscriptionsAreReportedForEachClassAndActivity() throws Exception {
    worker.subscribe(VEHICLE, NAME);
    worker.subscribePassively(VEHICLE, COLOUR);
    worker.subscribe(SIGNAL);
    request(
        "Subscriptions", "HLAreportObjectClassSubscription", "HLAreportInteractionSubscription");
    assertEquals(
        Map.of(hex(worker.handle(SIGNAL)), 1),
        manager.report("HLAreportInteractionSubscription").numbers(INTERACTIONS));
    var byActivity = new HashMap<Integer, Set<String>>();
    for (Values report : manager.reports("HLAreportObjectClassSubscription")) {
      byActivity.put(report.number("HLAactive"), report.handles(LIST));
    }
    assertEquals(
        Map.of(1, Set.of(hex(worker.handle(NAME))), 0, Set.of(hex(worker.handle(COLOUR)))),
        byActivity);
  }

  @Check(rules = "G8", clause = "11.6")
  void noClassesAreReportedAsZeroWithNoList() throws Exception {
    request("Publications", "HLAreportObjectClassPublication");
    request("Subscriptions", "HLAreportObjectClassSubscription");
    for (String name :
        List.of("HLAreportObjectClassPublication", "HLAreportObjectClassSubscription")) {
      Values report = manager.report(name).expect(CLASSES, 0);
      assertFalse(report.has(CLASS) || report.has(LIST), name + " has a class or a list");
    }
  }

  @Check(rules = "G9", clause = "11.6")
  void updatesAreCountedForEachTransportByRegisteredClass() throws Exception {
    Federate reader = join("reader");
    reader.subscribe(CAR, NAME);
    worker.register(VEHICLE, NAME);
    ObjectInstanceHandle car = worker.register(CAR, NAME);
    worker.update(car, NO_TAG, NAME);
    worker.update(car, NO_TAG, NAME);
    reader.messages(2);
    String type = hex(worker.handle(CAR));
    var expected =
        Map.of(RELIABLE.fomName, Map.of(type, 2), BEST_EFFORT.fomName, Map.<String, Integer>of());
    assertEquals(expected, countsByTransport(worker, "UpdatesSent", "HLAupdateCounts"));
    assertEquals(expected, countsByTransport(reader, "ReflectionsReceived", "HLAreflectCounts"));
    assertEquals(Map.of(type, 1), instanceCounts(worker, "ObjectInstancesUpdated"));
    assertEquals(Map.of(type, 1), instanceCounts(reader, "ObjectInstancesReflected"));
    assertEquals(
        Map.of(type, 1, hex(worker.handle(VEHICLE)), 1),
        instanceCounts(worker, "ObjectInstancesThatCanBeDeleted"));
  }

  @Check(rules = "G9", clause = "11.6")
  void interactionsAreCountedForEachTransportBySentClass() throws Exception {
    Federate reader = join("reader");
    reader.subscribe(SIGNAL);
    worker.publish(ALARM);
    worker.send(ALARM, "promoted");
    reader.receives("promoted");
    var expected =
        Map.of(
            RELIABLE.fomName,
            Map.of(hex(worker.handle(ALARM)), 1),
            BEST_EFFORT.fomName,
            Map.<String, Integer>of());
    assertEquals(expected, countsByTransport(worker, "InteractionsSent", "HLAinteractionCounts"));
    assertEquals(
        expected, countsByTransport(reader, "InteractionsReceived", "HLAinteractionCounts"));
  }

  @Check(rules = "G10", clause = "11.6")
  void informationOnAnInstanceNamesClassesOnlyIfItIsKnown() throws Exception {
    String owned = "HLAownedInstanceAttributeList";
    ObjectInstanceHandle car = boss.register(CAR, NAME, COLOUR);
    Values unknown =
        manager.ask(worker, "ObjectInstanceInformation", "HLAobjectInstance", car).get(0);
    assertEquals(Set.of(), unknown.handles(owned));
    assertFalse(
        unknown.has("HLAknownClass") || unknown.has("HLAregisteredClass"), "a class is named");
    worker.subscribe(VEHICLE, NAME);
    boss.handOver(car, COLOUR, worker);
    manager
        .ask(worker, "ObjectInstanceInformation", "HLAobjectInstance", car)
        .get(0)
        .expect("HLAknownClass", worker.handle(VEHICLE))
        .expect("HLAregisteredClass", worker.handle(CAR))
        .expect(owned, worker.attributes(COLOUR));
  }

  @Check(clause = "11.6")
  void pendingSynchronizationPointsAreListed() throws Exception {
    worker.rti.registerFederationSynchronizationPoint("ready", bytes(NO_TAG));
    assertEquals(
        List.of("ready"), manager.askFederation("SynchronizationPoints").texts("HLAsyncPoints"));
  }

  @Check(rules = "G22", clause = "11.6", basis = UNCLEAR)
  void theStatusOfAPointListsItsFederatesAndIsEmptyForAnUnknownLabel() throws Exception {
    String topic = "SynchronizationPointStatus";
    String name = "HLAsyncPointName";
    assertEquals(
        Map.of(),
        manager
            .askFederation(topic, name, "unknown")
            .expect(name, "unknown")
            .numbers("HLAsyncPointFederates"));
    boss.rti.registerFederationSynchronizationPoint("ready", bytes(NO_TAG));
    worker.rti.synchronizationPointAchieved("ready");
    assertEquals(
        Map.of(hex(boss.handle()), 2, hex(worker.handle()), 3),
        manager.askFederation(topic, name, "ready").numbers("HLAsyncPointFederates"));
  }

  @Check(clause = "11.6")
  void theMimCanBeRequested() throws Exception {
    assertTrue(
        manager.askFederation("MIMdata").text("HLAMIMdata").contains("HLAmanager"),
        "the text of the MIM");
  }
}
