package org.tactus.conformance.suite.save;

import static hla.rti1516e.SaveFailureReason.SAVE_ABORTED;
import static hla.rti1516e.SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Kind.CONSTRAINED;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.INITIATE_SAVE;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.NOT_SAVED;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.NMR;
import static org.tactus.conformance.fixture.Request.NMRA;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Request.TARA;
import static org.tactus.conformance.fixture.Saves.LABEL;

import hla.rti1516e.exceptions.FederateUnableToUseTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SaveNotInProgress;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Request;
import org.tactus.conformance.fixture.Saves;
import org.tactus.conformance.fixture.Scenario;

final class TimedSaveChecks extends Scenario {
  private Federate regulator;
  private Federate follower;

  @BeforeEach
  void aRegulatorAndAConstrainedFollower() throws Exception {
    regulator = join("regulator");
    follower = join("follower");
    regulator.publish(EVENT);
    follower.subscribe(EVENT);
    regulator.regulate(1);
    follower.constrain();
  }

  private void scheduleAt(long time) throws RTIexception {
    regulator.rti.requestFederationSave(LABEL, regulator.time(time));
  }

  @Check(
      rules = {"S1", "S14"},
      clause = "4.21")
  void aScheduledSaveBlocksNothingAndCannotBeAborted() throws Exception {
    scheduleAt(10);
    regulator.sendAt(5, "goes on");
    regulator.advanceTo(5);
    follower.advanceTo(5, "goes on");
    refuses(SaveNotInProgress.class, regulator.rti::abortFederationSave);
  }

  @Check(rules = "S6", clause = "4.16")
  void aNewRequestFromAnyoneReplacesTheOneThatIsPending() throws Exception {
    scheduleAt(10);
    follower.rti.requestFederationSave("later", follower.time(20));
    regulator.advanceTo(30);
    follower.advanceTo(15);
    follower.request(TAR, 20);
    follower.hears(INITIATE_SAVE, "later", 20);
  }

  @Check(rules = "S7", clause = "4.17")
  void aConstrainedFederateIsToldToSaveOnlyWhileAdvancing() throws Exception {
    regulator.rti.requestFederationSave(LABEL);
    follower.hearsNo(INITIATE_SAVE);
    follower.request(TAR, 10);
    follower.hears(INITIATE_SAVE, LABEL);
  }

  @Check(rules = "S8", clause = "4.16")
  void theSaveTimeMustBeOneThatTheRequesterCanStillInfluence() throws Exception {
    regulator.advanceTo(10);
    refuses(RTIexception.class, () -> scheduleAt(10));
    scheduleAt(11);
    refuses(RTIexception.class, () -> follower.rti.requestFederationSave(LABEL, follower.time(11)));
    follower.rti.requestFederationSave(LABEL, follower.time(12));
  }

  @Check(rules = "S8", clause = "4.16", basis = UNCLEAR)
  void anEarlyTimeHasPassedAndWithoutGaltNoTimeIsUsable() throws Exception {
    regulator.advanceTo(10);
    refuses(LogicalTimeAlreadyPassed.class, () -> scheduleAt(10));
    refuses(
        LogicalTimeAlreadyPassed.class,
        () -> follower.rti.requestFederationSave(LABEL, follower.time(11)));
    regulator.rti.disableTimeRegulation();
    refuses(
        FederateUnableToUseTime.class,
        () -> follower.rti.requestFederationSave(LABEL, follower.time(50)));
  }

  @Check(rules = "S9", clause = "4.16")
  void theSaveComesAfterTheMessagesUpToItsTimeAndBeforeTheGrant() throws Exception {
    regulator.sendAt(10, "at");
    regulator.sendAt(11, "after");
    scheduleAt(10);
    regulator.advanceTo(30);
    follower.request(TAR, 20);
    follower.hearsInOrder(INTERACTION, INITIATE_SAVE);
    follower.hears(INITIATE_SAVE, LABEL, 10);
    follower.receives("at");
    follower.hearsNo(GRANT);
    Saves.finishSave(regulator, follower);
    follower.isGranted(20, "after");
  }

  @Check(rules = "S10", clause = "4.16")
  void onlyARequestThatClosesTheSaveTimeStartsTheSave() throws Exception {
    scheduleAt(10);
    regulator.advanceTo(30);
    follower.advanceTo(9);
    for (Request available : List.of(TARA, NMRA, FQR)) {
      follower.request(available, 10);
      follower.isGranted(10);
      follower.hearsNo(INITIATE_SAVE);
    }
    follower.request(NMR, 10);
    follower.hears(INITIATE_SAVE, LABEL, 10);
  }

  @Check(rules = "S10", clause = "4.16")
  void anAvailableRequestBeyondTheSaveTimeStartsTheSave() throws Exception {
    scheduleAt(10);
    regulator.advanceTo(30);
    follower.request(TARA, 11);
    follower.hears(INITIATE_SAVE, LABEL, 10);
  }

  @Check(rules = "S11", clause = "4.16")
  void theUnconstrainedAreToldOnlyWhenEveryConstrainedFederateIsReady() throws Exception {
    Federate laggard = join("laggard");
    laggard.constrain();
    scheduleAt(10);
    regulator.advanceTo(30);
    follower.request(TAR, 10);
    regulator.hearsNo(INITIATE_SAVE);
    laggard.request(TAR, 10);
    regulator.hears(INITIATE_SAVE, LABEL);
    Saves.finishSave(regulator, follower, laggard);
  }

  @Check(rules = "S13", clause = "4.20")
  void theResultGoesOnlyToThoseWhoWereToldToSave() throws Exception {
    Saves.beginSave(regulator);
    regulator.rti.abortFederationSave();
    regulator.hears(NOT_SAVED, SAVE_ABORTED);
    follower.advanceTo(0);
    follower.hearsNo(INITIATE_SAVE, NOT_SAVED);
  }

  @Check(rules = "S16", clause = "4.1.2")
  void messagesThatWereQueuedAtTheSaveAreDeliveredAgainAfterARestore() throws Exception {
    regulator.sendAt(15, "queued");
    scheduleAt(10);
    regulator.advanceTo(12);
    follower.request(TAR, 10);
    follower.hears(INITIATE_SAVE, LABEL);
    regulator.hears(INITIATE_SAVE, LABEL);
    Saves.finishSave(regulator, follower);
    follower.isGranted(10);
    regulator.sendAt(25, "undone");
    regulator.advanceTo(20);
    follower.advanceTo(20, "queued");
    Saves.restore(regulator, follower);
    follower.isGranted(10);
    assertEquals(12, regulator.now());
    regulator.advanceTo(30);
    follower.advanceTo(30, "queued");
  }

  @Check(
      rules = {"S1", "S6", "S14"},
      clause = "4.16")
  void anUntimedSaveIsOnlyPendingWhileAllAreConstrainedAndNoneAdvances() throws Exception {
    regulator.constrain();
    regulator.rti.requestFederationSave("replaced");
    refuses(SaveNotInProgress.class, follower.rti::abortFederationSave);
    follower.rti.requestFederationSave(LABEL);
    for (Federate federate : List.of(regulator, follower)) {
      federate.request(TAR, 10);
      federate.hears(INITIATE_SAVE, LABEL);
    }
    Saves.finishSave(regulator, follower);
    regulator.isGranted(10);
    follower.isGranted(10);
  }

  @Check(rules = "S13", clause = "4.20", basis = UNCLEAR)
  void aSaveFailsIfAFederateBeyondItsTimeAsksToBeConstrained() throws Exception {
    Federate ahead = join("ahead");
    ahead.advanceTo(20);
    scheduleAt(10);
    ahead.rti.enableTimeConstrained();
    regulator.hears(NOT_SAVED, SAVE_TIME_CANNOT_BE_HONORED);
    follower.hearsNo(NOT_SAVED);
    regulator.advanceTo(30);
    follower.advanceTo(30);
    ahead.hears(CONSTRAINED, 20);
  }

  @Check(rules = "S7", clause = "4.17")
  void aFederateThatWaitsToBeConstrainedDoesNotHoldUpASave() throws Exception {
    Federate ahead = join("ahead");
    ahead.advanceTo(20);
    ahead.rti.enableTimeConstrained();
    Saves.beginSave(regulator, ahead);
    follower.request(TAR, 0);
    follower.hears(INITIATE_SAVE, LABEL);
    Saves.finishSave(regulator, follower, ahead);
    regulator.advanceTo(30);
    ahead.hears(CONSTRAINED, 20);
  }

  @Check(rules = "S9", clause = "4.16")
  void aNextMessageRequestThatEndsBeforeTheSaveTimeStartsNoSave() throws Exception {
    regulator.sendAt(5, "before");
    scheduleAt(10);
    regulator.advanceTo(30);
    follower.request(NMR, 20);
    follower.isGranted(5, "before");
    follower.hearsNo(INITIATE_SAVE);
    follower.request(NMR, 20);
    follower.hears(INITIATE_SAVE, LABEL, 10);
  }
}
