package org.tactus.conformance.suite.mom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.COLOUR;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.ANNOUNCE;
import static org.tactus.conformance.fixture.Kind.ATTRIBUTE_TRANSPORT_CHANGED;
import static org.tactus.conformance.fixture.Kind.CONFIRM_REQUEST;
import static org.tactus.conformance.fixture.Kind.CONSTRAINED;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION_TRANSPORT_CHANGED;
import static org.tactus.conformance.fixture.Kind.REGULATING;
import static org.tactus.conformance.fixture.Kind.RELEASE_REQUEST;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.RESTORED;
import static org.tactus.conformance.fixture.Kind.SAVED;
import static org.tactus.conformance.fixture.Kind.SYNCHRONIZED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Transport.BEST_EFFORT;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.InteractionClassNotPublished;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tactus.conformance.fixture.Callback;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Saves;

final class MomServiceChecks extends MomScenario {
  private static final String CLASS = "HLAobjectClass";
  private static final String INSTANCE = "HLAobjectInstance";
  private static final String LIST = "HLAattributeList";
  private static final String TYPE = "HLAinteractionClass";
  private static final String SUCCESS = "HLAsuccessIndicator";

  private void order(String service, Object... parameters) throws Exception {
    manager.tell(worker, "HLAservice." + service, parameters);
  }

  private void setOwned(ObjectInstanceHandle vehicle, boolean owned) throws Exception {
    manager.tell(
        worker,
        "HLAadjust.HLAmodifyAttributeState",
        INSTANCE,
        vehicle,
        "HLAattribute",
        worker.handle(NAME),
        "HLAattributeState",
        owned);
  }

  @Check(rules = "G14", clause = "11.4.1")
  void aMissingOrMalformedParameterIsAParameterError() throws Exception {
    manager.listenFor("HLAreportMOMexception");
    order("HLAtimeAdvanceRequest");
    order("HLAtimeAdvanceRequest", "HLAtimeStamp", new byte[] {1});
    for (int i = 0; i < 2; i++) {
      String service =
          manager
              .report("HLAreportMOMexception")
              .expect("HLAparameterError", true)
              .text("HLAservice");
      assertTrue(
          service.endsWith("HLAmanager.HLAfederate.HLAservice.HLAtimeAdvanceRequest"), service);
    }
  }

  @Check(rules = "G14", clause = "11.4.1")
  void aFailedPreconditionIsNoParameterError() throws Exception {
    manager.listenFor("HLAreportMOMexception");
    order("HLAdisableTimeRegulation");
    manager.report("HLAreportMOMexception").expect("HLAparameterError", false);
  }

  @Check(
      rules = {"G15", "O12"},
      clause = "11.4.1")
  void oneSwitchCanBeSetAloneAndForOneFederate() throws Exception {
    Federate other = join("other");
    worker.subscribe(SIGNAL);
    other.subscribe(SIGNAL);
    manager.tell(worker, "HLAadjust.HLAsetSwitches", "HLAconveyProducingFederate", true);
    boss.publish(SIGNAL);
    boss.forget();
    boss.send(SIGNAL, "signal");
    Callback signal = worker.receives("signal");
    assertEquals(Optional.of(boss.handle()), signal.producer());
    assertEquals(Optional.empty(), signal.regions());
    assertEquals(Optional.empty(), other.receives("signal").producer());
  }

  @Check(rules = "G15", clause = "11.4.1")
  void aDeletionNeedsNoTime() throws Exception {
    boss.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = worker.register(VEHICLE, NAME);
    order("HLAdeleteObjectInstance", INSTANCE, vehicle, "HLAtag", new byte[] {0, 0, 0, 1, 'x'});
    boss.hears(REMOVE, vehicle, "x");
  }

  @Check(rules = "G16", clause = "11.6")
  void ownershipCanBeMovedWithoutCallbacks() throws Exception {
    worker.subscribe(VEHICLE, NAME);
    worker.publish(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = boss.register(VEHICLE, NAME);
    worker.hears(DISCOVER, vehicle);
    setOwned(vehicle, true);
    worker.hearsNo(ACQUIRED);
    boss.hearsNo(RELEASE_REQUEST, CONFIRM_REQUEST);
    assertEquals(Set.of(NAME), worker.owned(vehicle));
    assertEquals(Set.of(PRIVILEGE), boss.owned(vehicle));
    setOwned(vehicle, false);
    assertEquals(Set.of(), worker.owned(vehicle));
  }

  @Check(rules = "G16", clause = "11.6")
  void aNewOwnerMustPublishTheAttribute() throws Exception {
    manager.listenFor("HLAreportMOMexception");
    worker.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = boss.register(VEHICLE, NAME);
    setOwned(vehicle, true);
    manager.report("HLAreportMOMexception").expect("HLAparameterError", false);
    assertEquals(Set.of(NAME, PRIVILEGE), boss.owned(vehicle));
  }

  @Check(
      rules = {"G17", "S3"},
      clause = "11.4.2")
  void aManagerCanSaveAndRestoreForAFederate() throws Exception {
    for (String service :
        List.of("HLAfederateSaveBegun", "HLAfederateSaveComplete", "HLAfederateRestoreComplete")) {
      boss.rti.publishInteractionClass(manager.interaction("HLAfederate.HLAservice." + service));
    }
    Saves.beginSave(boss, worker);
    order("HLAfederateSaveBegun");
    order("HLAfederateSaveComplete", SUCCESS, true);
    Saves.finishSave(boss);
    worker.hears(SAVED);
    Saves.beginRestore(boss, worker);
    order("HLAfederateRestoreComplete", SUCCESS, true);
    Saves.finishRestore(boss);
    worker.hears(RESTORED);
  }

  @Check(clause = "11.4.1")
  void aManagerCanAchieveAPointAndResignForAFederate() throws Exception {
    boss.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = worker.register(VEHICLE, NAME);
    boss.rti.registerFederationSynchronizationPoint("ready", bytes(NO_TAG), boss.federates(worker));
    worker.hears(ANNOUNCE, "ready");
    order("HLAsynchronizationPointAchieved", "HLAlabel", "ready");
    worker.hears(SYNCHRONIZED, "ready");
    order("HLAresignFederationExecution", "HLAresignAction", 2);
    boss.hears(REMOVE, vehicle);
    refuses(NameNotFound.class, () -> boss.rti.getFederateHandle("worker"));
  }

  @Check(rules = "G14", clause = "11.4.1")
  void aResignForAFederateHasThePreconditionsOfItsOwn() throws Exception {
    manager.listenFor("HLAreportMOMexception");
    worker.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle wanted = boss.register(VEHICLE, NAME);
    worker.register(VEHICLE, NAME);
    worker.acquire(wanted, NAME);
    int divest = 1;
    int cancel = 3;
    for (int action : List.of(divest, cancel)) {
      order("HLAresignFederationExecution", "HLAresignAction", action);
      manager.report("HLAreportMOMexception").expect("HLAparameterError", false);
      assertEquals(worker.handle(), boss.rti.getFederateHandle("worker"));
    }
  }

  @Check(clause = "11.4.1")
  void aManagerCanPublishAndUnpublishForAFederate() throws Exception {
    order(
        "HLApublishObjectClassAttributes",
        CLASS,
        boss.handle(VEHICLE),
        LIST,
        boss.attributes(NAME, COLOUR, SPEED));
    order("HLApublishInteractionClass", TYPE, boss.handle(SIGNAL));
    ObjectInstanceHandle vehicle = worker.register(VEHICLE);
    worker.send(SIGNAL, NO_TAG);
    order(
        "HLAunpublishObjectClassAttributes",
        CLASS,
        boss.handle(VEHICLE),
        LIST,
        boss.attributes(COLOUR));
    order(
        "HLAunconditionalAttributeOwnershipDivestiture",
        INSTANCE,
        vehicle,
        LIST,
        boss.attributes(SPEED));
    order("HLAunpublishInteractionClass", TYPE, boss.handle(SIGNAL));
    assertEquals(Set.of(NAME, PRIVILEGE), worker.owned(vehicle));
    refuses(InteractionClassNotPublished.class, () -> worker.send(SIGNAL, NO_TAG));
  }

  @Check(clause = "11.4.1")
  void aManagerCanSubscribeAndUnsubscribeForAFederate() throws Exception {
    ObjectInstanceHandle vehicle = boss.register(VEHICLE, NAME);
    boss.publish(SIGNAL);
    order("HLAsubscribeInteractionClass", TYPE, boss.handle(SIGNAL), "HLAactive", true);
    order(
        "HLAsubscribeObjectClassAttributes",
        CLASS,
        boss.handle(VEHICLE),
        LIST,
        boss.attributes(NAME),
        "HLAactive",
        true);
    worker.hears(DISCOVER, vehicle);
    boss.send(SIGNAL, "wanted");
    worker.receives("wanted");
    order("HLAunsubscribeInteractionClass", TYPE, boss.handle(SIGNAL));
    order(
        "HLAunsubscribeObjectClassAttributes",
        CLASS,
        boss.handle(VEHICLE),
        LIST,
        boss.attributes(NAME));
    order("HLAlocalDeleteObjectInstance", INSTANCE, vehicle);
    assertFalse(worker.knows(vehicle), "still known");
    boss.send(SIGNAL, "unwanted");
    worker.receivesNothing();
  }

  @Check(rules = "E19", clause = "11.6")
  void aManagerCanChangeOrderAndTransportForAFederate() throws Exception {
    ObjectInstanceHandle vehicle = worker.register(VEHICLE, NAME);
    worker.publish(EVENT);
    worker.regulate(1);
    order(
        "HLAchangeAttributeOrderType",
        INSTANCE,
        vehicle,
        LIST,
        boss.attributes(NAME),
        "HLAsendOrder",
        1);
    order("HLAchangeInteractionOrderType", TYPE, boss.handle(EVENT), "HLAsendOrder", 0);
    assertTrue(
        worker.updateAt(5, vehicle, NO_TAG, NAME).retractionHandleIsValid, "1 is timestamp order");
    assertFalse(worker.sendAt(5, NO_TAG).retractionHandleIsValid, "0 is receive order");
    order(
        "HLArequestAttributeTransportationTypeChange",
        INSTANCE,
        vehicle,
        LIST,
        boss.attributes(NAME),
        "HLAtransportation",
        BEST_EFFORT.fomName);
    order(
        "HLArequestInteractionTransportationTypeChange",
        TYPE,
        boss.handle(EVENT),
        "HLAtransportation",
        BEST_EFFORT.fomName);
    worker.hears(ATTRIBUTE_TRANSPORT_CHANGED, vehicle, Set.of(NAME), BEST_EFFORT);
    worker.hears(INTERACTION_TRANSPORT_CHANGED, EVENT, BEST_EFFORT);
  }

  @Check(clause = "11.4.1")
  void aManagerCanManageTimeForAFederate() throws Exception {
    order("HLAenableTimeRegulation", "HLAlookahead", 2L);
    worker.hears(REGULATING, 0);
    order("HLAenableTimeConstrained");
    worker.hears(CONSTRAINED, 0);
    order("HLAmodifyLookahead", "HLAlookahead", 4L);
    assertEquals(4, worker.lookahead());
    long time = 0;
    for (String request :
        List.of(
            "HLAtimeAdvanceRequest",
            "HLAtimeAdvanceRequestAvailable",
            "HLAnextMessageRequest",
            "HLAnextMessageRequestAvailable",
            "HLAflushQueueRequest")) {
      time += 10;
      order(request, "HLAtimeStamp", time);
      worker.isGranted(time);
    }
    order("HLAenableAsynchronousDelivery");
    refuses(AsynchronousDeliveryAlreadyEnabled.class, worker.rti::enableAsynchronousDelivery);
    order("HLAdisableAsynchronousDelivery");
    order("HLAdisableTimeRegulation");
    order("HLAdisableTimeConstrained");
    refuses(AsynchronousDeliveryAlreadyDisabled.class, worker.rti::disableAsynchronousDelivery);
    refuses(TimeRegulationIsNotEnabled.class, worker.rti::disableTimeRegulation);
    refuses(TimeConstrainedIsNotEnabled.class, worker.rti::disableTimeConstrained);
  }

  @Check(rules = "R22", clause = "9.1.7")
  void regionsAreConveyedByTheSwitchOfTheReceiverAndNotOfTheSender() throws Exception {
    for (Federate federate : List.of(boss, worker)) {
      federate.publish(SIGNAL);
      federate.subscribe(SIGNAL);
    }
    manager.tell(worker, "HLAadjust.HLAsetSwitches", "HLAconveyRegionDesignatorSets", true);
    worker.sendIn(SIGNAL, "to the boss", worker.region(X, 0, 10));
    assertEquals(Optional.empty(), boss.receives("to the boss").regions());
    boss.sendIn(SIGNAL, "to the worker", boss.region(X, 0, 10));
    assertEquals(
        Optional.of(Set.of(Map.of(X, List.of(0L, 10L)))),
        worker.receives("to the worker").regions());
  }
}
