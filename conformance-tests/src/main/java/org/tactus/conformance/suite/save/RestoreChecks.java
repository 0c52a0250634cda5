package org.tactus.conformance.suite.save;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE;
import static hla.rti1516e.RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE;
import static hla.rti1516e.RestoreFailureReason.RESTORE_ABORTED;
import static hla.rti1516e.RestoreStatus.FEDERATE_RESTORING;
import static hla.rti1516e.RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE;
import static hla.rti1516e.RestoreStatus.NO_RESTORE_IN_PROGRESS;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INITIATE_RESTORE;
import static org.tactus.conformance.fixture.Kind.INITIATE_SAVE;
import static org.tactus.conformance.fixture.Kind.NOT_RESTORED;
import static org.tactus.conformance.fixture.Kind.RESTORED;
import static org.tactus.conformance.fixture.Kind.RESTORE_ACCEPTED;
import static org.tactus.conformance.fixture.Kind.RESTORE_BEGUN;
import static org.tactus.conformance.fixture.Kind.RESTORE_REFUSED;
import static org.tactus.conformance.fixture.Kind.RESTORE_STATUS;
import static org.tactus.conformance.fixture.Kind.SYNCHRONIZED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Saves.LABEL;

import hla.rti1516e.FederateRestoreStatus;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import hla.rti1516e.exceptions.RestoreNotRequested;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Federation;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Saves;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.ServiceSweep;

final class RestoreChecks extends Scenario {
  private Federate a;
  private Federate b;

  @BeforeEach
  void twoMembersOfDifferentTypes() {
    a = join("a");
    b = join("b");
  }

  private List<FederateRestoreStatus> statuses() throws Exception {
    a.rti.queryFederationRestoreStatus();
    return List.of(a.hears(RESTORE_STATUS).get(FederateRestoreStatus[].class));
  }

  private void saveAndBeginRestore() throws Exception {
    Saves.save(a, b);
    Saves.beginRestore(a, b);
  }

  private void isRefused(Federate requester) throws Exception {
    requester.rti.requestFederationRestore(LABEL);
    requester.hears(RESTORE_REFUSED, LABEL);
  }

  private void destroyTheFederation() throws RTIexception {
    a.resign();
    b.resign();
    b.rti.destroyFederationExecution(federation().name);
  }

  @Check(clause = "4.29")
  void aRestoreBringsBackInstancesOwnersSubscriptionsAndRegions() throws Exception {
    ObjectInstanceHandle kept = a.register(VEHICLE, NAME, POSITION);
    RegionHandle ear = b.region(X, 0, 10);
    b.subscribe(VEHICLE, NAME);
    b.subscribeIn(POSITION, ear);
    a.associate(kept, POSITION, a.region(X, 0, 10));
    Saves.save(a, b);
    ObjectInstanceHandle undone = a.register(VEHICLE);
    a.handOver(kept, NAME, b);
    b.move(ear, X, 50, 60);
    b.unsubscribe(VEHICLE, NAME);
    a.delete(kept, "undone");
    b.receives("undone");
    Saves.restore(a, b);
    assertFalse(b.knows(undone), "the later instance is known");
    assertEquals(Set.of(NAME, POSITION, PRIVILEGE), a.owned(kept));
    a.update(kept, "name", NAME);
    a.update(kept, "position", POSITION);
    b.receivesAll("name", "position");
  }

  @Check(clause = "4.29")
  void aRestoreBringsBackWhatWasPending() throws Exception {
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME);
    a.reserve("bus");
    a.rti.registerFederationSynchronizationPoint("point", bytes(NO_TAG));
    b.subscribe(VEHICLE, NAME);
    b.publish(VEHICLE, NAME);
    b.hears(DISCOVER, vehicle);
    b.acquire(vehicle, NAME);
    b.rti.synchronizationPointAchieved("point");
    Saves.save(a, b);
    for (int run = 0; run < 2; run++) {
      a.rti.releaseObjectInstanceName("bus");
      a.rti.synchronizationPointAchieved("point");
      a.divest(vehicle, NAME);
      b.hears(SYNCHRONIZED, "point");
      b.hearsOf(ACQUIRED, vehicle, NAME);
      Saves.restore(a, b);
    }
  }

  @Check(clause = "4.28")
  void restoringNeedsARestore() throws Exception {
    refuses(RestoreNotRequested.class, a.rti::federateRestoreComplete);
    refuses(RestoreNotRequested.class, a.rti::federateRestoreNotComplete);
    refuses(RestoreNotInProgress.class, a.rti::abortFederationRestore);
  }

  @Check(rules = "S2", clause = "4.1.1", models = HLA_EVOKED)
  void everyServiceThatARestoreForbidsSaysSoUntilTheResult() throws Exception {
    var sweep = new ServiceSweep(b);
    saveAndBeginRestore();
    sweep.except("joinFederationExecution").expect(RestoreInProgress.class);
    Saves.finishRestore(a, b);
    b.publish(SIGNAL);
  }

  @Check(rules = "S2", clause = "4.1.1", basis = UNCLEAR)
  void theRequesterIsRestoringAsSoonAsItsRequestSucceeds() throws Exception {
    Saves.save(a, b);
    a.upon(RESTORE_ACCEPTED, () -> refuses(RestoreInProgress.class, () -> a.publish(SIGNAL)));
    Saves.beginRestore(a, b);
  }

  @Check(
      rules = {"S3", "S12"},
      clause = "4.29")
  void aResignIsAllowedAndFailsTheRestore() throws Exception {
    saveAndBeginRestore();
    b.resign();
    a.hears(NOT_RESTORED, FEDERATE_RESIGNED_DURING_RESTORE);
  }

  @Check(rules = "S4", clause = "4.9")
  void nobodyJoinsDuringARestore() throws Exception {
    saveAndBeginRestore();
    refuses(RestoreInProgress.class, () -> federation().connect("late").join("late"));
  }

  @Check(rules = "S12", clause = "4.29")
  void oneFederatesFailureFailsTheRestoreForAll() throws Exception {
    saveAndBeginRestore();
    a.rti.federateRestoreComplete();
    b.rti.federateRestoreNotComplete();
    a.hears(NOT_RESTORED, FEDERATE_REPORTED_FAILURE_DURING_RESTORE);
    b.hears(NOT_RESTORED, FEDERATE_REPORTED_FAILURE_DURING_RESTORE);
  }

  @Check(rules = "S14", clause = "4.30")
  void anAbortEndsTheRestoreForAll() throws Exception {
    saveAndBeginRestore();
    b.rti.abortFederationRestore();
    a.hears(NOT_RESTORED, RESTORE_ABORTED);
    b.hears(NOT_RESTORED, RESTORE_ABORTED);
  }

  @Check(
      rules = {"S15", "S20"},
      clause = "4.27")
  void newFederatesRestoreADestroyedFederationAndTakeOverItsNamesAndHandles() throws Exception {
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME);
    Saves.save(a, b);
    destroyTheFederation();
    federation().create(a);
    Federate newB = federation().join("second", "b");
    Federate newA = federation().join("first", "a");
    newA.rti.requestFederationRestore(LABEL);
    newA.hears(INITIATE_RESTORE, LABEL, "a", a);
    newB.hears(INITIATE_RESTORE, LABEL, "b", b);
    Saves.finishRestore(newA, newB);
    assertEquals(a.handle(), newB.rti.getFederateHandle("a"));
    refuses(NameNotFound.class, () -> newB.rti.getFederateHandle("first"));
    assertEquals(Set.of(NAME, PRIVILEGE), newA.owned(vehicle));
  }

  @Check(rules = "S16", clause = "4.1.2", models = HLA_EVOKED)
  void aMessageInReceiveOrderThatWasUndeliveredIsPartOfTheSave() throws Exception {
    a.subscribe(SIGNAL);
    b.publish(SIGNAL);
    b.doze();
    Saves.beginSave(a);
    b.send(SIGNAL, "undelivered");
    b.wake();
    b.hears(INITIATE_SAVE, LABEL);
    Saves.finishSave(a, b);
    a.receives("undelivered");
    Saves.restore(a, b);
    a.receives("undelivered");
  }

  @Check(rules = "S17", clause = "4.1.2")
  void aRestoreNeedsTheSameTypesOfFederate() throws Exception {
    Saves.save(a, b);
    b.resign();
    isRefused(a);
    federation().join("b", "another type");
    isRefused(a);
  }

  @Check(rules = "S17", clause = "4.1.2")
  void aRestoreNeedsTheSameFederationNameAndFdd() throws Exception {
    Saves.save(a, b);
    Federation elsewhere = anotherFederation(subject());
    elsewhere.join("b", "b");
    isRefused(elsewhere.join("a", "a"));
    destroyTheFederation();
    federation().create(a, new FomModule("Trams").objects(FomModule.objectClass("Tram")));
    a.join("a");
    b.join("b");
    isRefused(a);
  }

  @Check(rules = "S17", clause = "4.1.2", basis = UNCLEAR)
  void aRestoreIsRefusedWithAFederateTooMany() throws Exception {
    Saves.save(a, b);
    federation().join("extra", "b");
    isRefused(a);
  }

  @Check(rules = "S18", clause = "4.25")
  void aMissingSaveIsReportedToTheRequesterAlone() throws Exception {
    isRefused(a);
    b.hearsNo(RESTORE_REFUSED, RESTORE_BEGUN);
  }

  @Check(rules = "S18", clause = "4.25", models = HLA_EVOKED)
  void ofTwoCompetingRequestsOneSucceeds() throws Exception {
    Saves.save(a, b);
    b.doze();
    a.rti.requestFederationRestore(LABEL);
    b.rti.requestFederationRestore(LABEL);
    b.wake();
    a.hears(RESTORE_ACCEPTED, LABEL);
    b.hears(RESTORE_REFUSED, LABEL);
  }

  @Check(rules = "S19", clause = "4.25")
  void theCallbacksOfARestoreComeInOrder() throws Exception {
    Saves.save(a, b);
    a.rti.requestFederationRestore(LABEL);
    a.hearsInOrder(RESTORE_ACCEPTED, RESTORE_BEGUN, INITIATE_RESTORE);
    b.hearsInOrder(RESTORE_BEGUN, INITIATE_RESTORE);
    b.hearsNo(RESTORE_ACCEPTED);
    a.rti.federateRestoreComplete();
    a.hearsNo(RESTORED);
    Saves.finishRestore(b);
    a.hears(RESTORED);
  }

  @Check(rules = "S21", clause = "4.32")
  void anIdleStatusHasNoHandleForAfterwards() throws Exception {
    List<FederateRestoreStatus> idle = statuses();
    assertEquals(
        Set.of(NO_RESTORE_IN_PROGRESS), idle.stream().map(entry -> entry.status).collect(toSet()));
    idle.forEach(entry -> assertNull(entry.postRestoreHandle));
  }

  @Check(clause = "4.32")
  void theStatusFollowsEachFederateThroughTheRestore() throws Exception {
    saveAndBeginRestore();
    a.rti.federateRestoreComplete();
    assertEquals(
        Map.of(
            a.handle(), FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE, b.handle(), FEDERATE_RESTORING),
        statuses().stream().collect(toMap(entry -> entry.preRestoreHandle, entry -> entry.status)));
  }

  @Check(clause = "4.16", models = HLA_EVOKED)
  void aLabelThatLooksLikeAPathIsOnlyALabel() throws Exception {
    String label = "../x/ä: *?";
    a.rti.requestFederationSave(label);
    a.hears(INITIATE_SAVE, label);
    Saves.finishSave(a, b);
    a.rti.requestFederationRestore(label);
    a.hears(RESTORE_ACCEPTED, label);
  }
}
