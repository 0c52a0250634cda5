package org.tactus.conformance.suite.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.RECEIVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.OWNED_BY_RTI;
import static org.tactus.conformance.fixture.Kind.REFLECT;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.UNAVAILABLE;
import static org.tactus.conformance.fixture.Kind.UNOWNED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.TAR;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Federation;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Saves;

final class MomObjectChecks extends MomScenario {
  private static final String MODULES = "HLAFOMmoduleDesignatorList";

  /** An array with no elements. */
  private static final int UNDEFINED = 0;

  private void expect(ObjectInstanceHandle instance, String attribute, Object value)
      throws Exception {
    manager.read(instance, attribute).expect(attribute, value);
  }

  private Federate joinWithARepeatAndANewModule() throws Exception {
    Federate joiner = federation().connect("joiner");
    joiner.join(
        "joiner",
        federation().write(new FomModule("Repeat").rate(FomModule.FAST, 20)),
        federation().write(new FomModule("Novel").rate("Brisk", 5)));
    return joiner;
  }

  @Check(rules = "G1", clause = "11.2")
  void thereIsOneInstanceForTheFederationAndOneForEachMember() throws Exception {
    assertEquals(1, manager.watch(Manager.FEDERATION, "HLAfederationName").size());
    assertEquals(2, manager.watch(Manager.FEDERATE, "HLAfederateName").size());
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    expect(instance, "HLAfederateName", "worker");
    expect(instance, "HLAfederateType", "labour");
    worker.resign();
    boss.hears(REMOVE, instance);
  }

  @Check(rules = "G1", clause = "11.2")
  void theFederationsInstanceDescribesIt() throws Exception {
    ObjectInstanceHandle instance = manager.federationInstance();
    expect(instance, "HLAfederationName", federation().name);
    expect(instance, "HLAtimeImplementationName", "HLAinteger64Time");
    expect(instance, "HLAautoProvide", false);
    assertEquals(
        Set.of(MomCodec.hex(boss.handle()), MomCodec.hex(worker.handle())),
        manager.read(instance, "HLAfederatesInFederation").handles("HLAfederatesInFederation"));
    assertTrue(
        manager.read(instance, "HLAcurrentFDD").text("HLAcurrentFDD").contains("Taxi"),
        "the FDD names its classes");
  }

  @Check(rules = "G1", clause = "11.2", models = HLA_EVOKED)
  void everyPredefinedAttributeIsProvidedOnRequest() throws Exception {
    ObjectInstanceHandle member = manager.instanceOf(worker);
    for (String name :
        List.of(
            "HLAfederateHost",
            "HLARTIversion",
            "HLAtimeConstrained",
            "HLAtimeRegulating",
            "HLAasynchronousDelivery",
            "HLALITS",
            "HLAROlength",
            "HLATSOlength",
            "HLAinteractionsReceived",
            "HLAinteractionsSent",
            "HLAobjectInstancesThatCanBeDeleted",
            "HLAobjectInstancesDeleted",
            "HLAobjectInstancesRemoved",
            "HLAobjectInstancesRegistered",
            "HLAconveyRegionDesignatorSets",
            "HLAconveyProducingFederate")) {
      assertTrue(manager.read(member, name).bytes(name).hasRemaining(), name + " has a value");
    }
    expect(member, "HLAfederateState", 1);
    expect(manager.federationInstance(), "HLAMIMdesignator", "HLAstandardMIM");
  }

  @Check(rules = "G2", clause = "11.2.1")
  void theRtiOwnsThePredefinedAttributesAndKeepsThem() throws Exception {
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    ObjectClassHandle type = manager.objectClass(Manager.FEDERATE);
    AttributeHandleSet name = manager.attributes(type, "HLAfederateName");
    boss.rti.queryAttributeOwnership(instance, name.iterator().next());
    boss.hears(OWNED_BY_RTI, instance);
    boss.rti.publishObjectClassAttributes(type, name);
    boss.rti.attributeOwnershipAcquisitionIfAvailable(instance, name);
    boss.hears(UNAVAILABLE, instance);
  }

  @Check(
      rules = {"G3", "W27"},
      clause = "11.4.1")
  void momTrafficIsInReceiveOrderWithoutTimeOrTag() throws Exception {
    Values reflection = manager.read(manager.federationInstance(), "HLAfederationName");
    for (Values values : List.of(reflection, manager.ask(worker, "UpdatesSent").get(0))) {
      assertEquals(List.of(RECEIVE), values.callback.orders());
      assertFalse(values.callback.has(LogicalTime.class), "a time");
      assertEquals(NO_TAG, values.callback.tag());
    }
  }

  @Check(rules = "G4", clause = "11.6", models = HLA_EVOKED)
  void periodicAttributesArePushedOnlyWhileATimingIsSet() throws Exception {
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    manager.watch(Manager.FEDERATE, "HLAlogicalTime");
    boss.take(callback -> callback.kind() == REFLECT);
    worker.advanceTo(7);
    boss.hearsNo(REFLECT);
    manager.tell(worker, "HLAadjust.HLAsetTiming", "HLAreportPeriod", 1);
    manager.pushed(instance, "HLAlogicalTime").expect("HLAlogicalTime", 7L);
    manager.tell(worker, "HLAadjust.HLAsetTiming", "HLAreportPeriod", 0);
    boss.forget();
    // No marker can pass a timer, so this listens for longer than the period.
    boss.rti.evokeMultipleCallbacks(1.2, 1.2);
    boss.hearsNo(REFLECT);
  }

  @Check(rules = "G4", clause = "11.6")
  void conditionalAttributesArePushedWhenTheyChange() throws Exception {
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    boss.regulate(1);
    manager.watch(Manager.FEDERATE, "HLAtimeConstrained", "HLAtimeManagerState");
    boss.forget();
    worker.constrain();
    manager.pushed(instance, "HLAtimeConstrained").expect("HLAtimeConstrained", true);
    boss.forget();
    worker.request(TAR, 10);
    manager.pushed(instance, "HLAtimeManagerState").expect("HLAtimeManagerState", 1);
  }

  @Check(rules = "G5", clause = "11.4.1")
  void aRegionOnTheFederateDimensionSelectsOneFederatesInstance() throws Exception {
    ObjectClassHandle type = manager.objectClass(Manager.FEDERATE);
    AttributeSetRegionSetPairList pairs =
        boss.rti.getAttributeSetRegionSetPairListFactory().create(1);
    RegionHandle region =
        manager.point(Manager.FEDERATE, boss.rti.normalizeFederateHandle(worker.handle()));
    pairs.add(
        new AttributeRegionAssociation(
            manager.attributes(type, "HLAfederateName"), boss.regions(region)));
    boss.rti.subscribeObjectClassAttributesWithRegions(type, pairs);
    ObjectInstanceHandle instance = boss.hears(DISCOVER).get(ObjectInstanceHandle.class);
    boss.hearsNo(DISCOVER);
    boss.rti.requestAttributeValueUpdate(
        instance, manager.attributes(type, "HLAfederateName"), bytes(NO_TAG));
    manager.pushed(instance, "HLAfederateName").expect("HLAfederateName", "worker");
  }

  @Check(
      rules = {"G7", "E18"},
      clause = "11.4.1")
  void anUndefinedTimeIsAnEmptyArrayAndADefinedOneIsCounted() throws Exception {
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    expect(instance, "HLAGALT", UNDEFINED);
    expect(instance, "HLAlookahead", UNDEFINED);
    worker.regulate(3);
    boss.regulate(5);
    expect(instance, "HLAGALT", 5L);
    expect(instance, "HLAlookahead", 3L);
  }

  @Check(rules = "G11", clause = "11.6")
  void messagesAreCountedByCallAndInstancesOnce() throws Exception {
    Federate reader = join("reader");
    reader.subscribe(VEHICLE, NAME, COLOUR);
    ObjectInstanceHandle vehicle = worker.register(VEHICLE, NAME, COLOUR);
    for (int i = 0; i < 3; i++) {
      worker.update(vehicle, NO_TAG, NAME, COLOUR);
    }
    reader.messages(3);
    expect(manager.instanceOf(worker), "HLAupdatesSent", 3);
    expect(manager.instanceOf(worker), "HLAobjectInstancesUpdated", 1);
    expect(manager.instanceOf(reader), "HLAreflectionsReceived", 3);
    expect(manager.instanceOf(reader), "HLAobjectInstancesReflected", 1);
  }

  @Check(rules = "G12", clause = "11.6", models = HLA_EVOKED)
  void theTimeSpentGrantedStartsAnewWithEachUpdate() throws Exception {
    String granted = "HLAtimeGrantedTime";
    ObjectInstanceHandle instance = manager.instanceOf(worker);
    boss.rti.evokeMultipleCallbacks(0.2, 0.2);
    long start = System.nanoTime();
    int first = manager.read(instance, granted).number(granted);
    int second = manager.read(instance, granted).number(granted);
    long elapsed = Duration.ofNanos(System.nanoTime() - start).toMillis();
    assertTrue(first >= 150, "only " + first + " ms at first");
    assertTrue(second <= elapsed + 20, second + " ms are reported for " + elapsed + " ms");
    expect(instance, "HLAtimeAdvancingTime", 0);
  }

  @Check(
      rules = {"M11", "G13"},
      clause = "4.1.4.2")
  void theFederationListsTheModulesThatAddedSomethingAndAFederateAllItsOwn() throws Exception {
    Federate joiner = joinWithARepeatAndANewModule();
    String merged = manager.read(manager.federationInstance(), MODULES).texts(MODULES).toString();
    assertTrue(
        merged.contains("Traffic") && merged.contains("Novel") && !merged.contains("Repeat"),
        merged);
    assertEquals(2, manager.read(manager.instanceOf(joiner), MODULES).texts(MODULES).size());
  }

  @Check(rules = "G13", clause = "11.6", basis = UNCLEAR)
  void modulesAreNumberedFromZero() throws Exception {
    Federate joiner = joinWithARepeatAndANewModule();
    String data = "HLAFOMmoduleData";
    assertTrue(
        manager
            .askFederation("FOMmoduleData", "HLAFOMmoduleIndicator", 0)
            .text(data)
            .contains("Taxi"),
        "the federation's first module");
    assertTrue(
        manager
            .ask(joiner, "FOMmoduleData", "HLAFOMmoduleIndicator", 1)
            .get(0)
            .text(data)
            .contains("Brisk"),
        "the joiner's second module");
  }

  @Check(rules = "G23", clause = "11.6")
  void saveTimesAreEmptyUnlessASaveIsTimed() throws Exception {
    ObjectInstanceHandle instance = manager.federationInstance();
    Saves.save(boss, worker);
    expect(instance, "HLAlastSaveName", Saves.LABEL);
    expect(instance, "HLAlastSaveTime", UNDEFINED);
    expect(instance, "HLAnextSaveTime", UNDEFINED);
    boss.regulate(1);
    worker.constrain();
    boss.rti.requestFederationSave("next", boss.time(10));
    expect(instance, "HLAnextSaveName", "next");
    expect(instance, "HLAnextSaveTime", 10L);
  }

  @Check(rules = "G24", clause = "11.6")
  void aRediscoveryCountsAgain() throws Exception {
    ObjectInstanceHandle vehicle = boss.register(VEHICLE, NAME);
    for (int i = 0; i < 2; i++) {
      worker.subscribe(VEHICLE, NAME);
      worker.hears(DISCOVER, vehicle);
      worker.unsubscribe(VEHICLE, NAME);
      worker.rti.localDeleteObjectInstance(vehicle);
    }
    expect(manager.instanceOf(worker), "HLAobjectInstancesDiscovered", 2);
  }

  @Check(rules = "G2", clause = "11.2.1", basis = UNCLEAR, models = HLA_EVOKED)
  void anAttributeThatAFomAddsToAMomClassIsNotTheRtis() throws Exception {
    Federation extended = anotherFederation(subject());
    Federate member = extended.connect("member");
    extended.create(
        member,
        new FomModule("Extension")
            .objects(
                FomModule.scaffold(
                    "HLAmanager",
                    FomModule.objectClass(Manager.FEDERATION, FomModule.attribute("Motto")))));
    member.join("member");
    ObjectInstanceHandle instance = new Manager(member).federationInstance();
    AttributeHandle motto =
        member.rti.getAttributeHandle(member.rti.getKnownObjectClassHandle(instance), "Motto");
    member.rti.queryAttributeOwnership(instance, motto);
    member.hears(UNOWNED, instance, motto);
  }
}
