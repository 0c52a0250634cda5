package org.tactus.conformance.suite.save;

import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.INITIATE_RESTORE;
import static org.tactus.conformance.fixture.Kind.INITIATE_SAVE;
import static org.tactus.conformance.fixture.Kind.NOT_RESTORED;
import static org.tactus.conformance.fixture.Kind.NOT_SAVED;
import static org.tactus.conformance.fixture.Kind.RESTORED;
import static org.tactus.conformance.fixture.Kind.RETRACTION;
import static org.tactus.conformance.fixture.Kind.SAVED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Saves.LABEL;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import hla.rti1516e.exceptions.AttributeScopeAdvisorySwitchIsOn;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Saves;
import org.tactus.conformance.fixture.Scenario;

final class SavedStateChecks extends Scenario {
  private Federate a;
  private Federate b;

  @BeforeEach
  void twoMembersOfDifferentTypes() {
    a = join("a");
    b = join("b");
  }

  @Check(clause = "4.1.2")
  void federatesInLockStepSaveAtATimeAndRepeatTheirRunFromIt() throws Exception {
    for (Federate federate : List.of(a, b)) {
      federate.publish(EVENT);
      federate.subscribe(EVENT);
      federate.regulate(1);
      federate.constrain();
    }
    a.sendAt(15, "from a");
    b.sendAt(16, "from b");
    a.rti.requestFederationSave(LABEL, a.time(10));
    a.request(TAR, 10);
    b.request(TAR, 10);
    a.hears(INITIATE_SAVE, LABEL, 10);
    b.hears(INITIATE_SAVE, LABEL, 10);
    Saves.finishSave(a, b);
    for (int run = 0; run < 2; run++) {
      a.isGranted(10);
      b.isGranted(10);
      a.request(TAR, 20);
      a.hearsNo(GRANT);
      b.advanceTo(20, "from a");
      a.isGranted(20, "from b");
      Saves.restore(a, b);
    }
  }

  @Check(clause = "4.1.2")
  void aRestoreBringsBackRolesLookaheadAndSwitches() throws Exception {
    a.regulate(5);
    a.publish(SIGNAL);
    a.rti.changeInteractionOrderType(a.handle(SIGNAL), TIMESTAMP);
    a.rti.enableAttributeScopeAdvisorySwitch();
    a.rti.enableAsynchronousDelivery();
    Saves.save(a, b);
    a.rti.disableTimeRegulation();
    a.rti.unpublishInteractionClass(a.handle(SIGNAL));
    a.rti.disableAttributeScopeAdvisorySwitch();
    a.rti.disableAsynchronousDelivery();
    b.regulate(1);
    Saves.restore(a, b);
    assertEquals(5, a.lookahead());
    assertEquals(OptionalLong.empty(), a.galt());
    assertTrue(a.sendAt(5, SIGNAL, NO_TAG).retractionHandleIsValid, "sent in timestamp order");
    refuses(AttributeScopeAdvisorySwitchIsOn.class, a.rti::enableAttributeScopeAdvisorySwitch);
    refuses(AsynchronousDeliveryAlreadyEnabled.class, a.rti::enableAsynchronousDelivery);
  }

  @Check(clause = "4.1.2")
  void aMessageSentBeforeTheSaveCanBeRetractedAfterTheRestore() throws Exception {
    a.regulate(1);
    a.publish(EVENT);
    b.subscribe(EVENT);
    MessageRetractionHandle handle = a.sendAt(50, "hasty").handle;
    b.receives("hasty");
    Saves.save(a, b);
    a.advanceTo(100);
    Saves.restore(a, b);
    a.rti.retract(handle);
    b.hears(RETRACTION, handle);
  }

  @Check(clause = "4.1.2")
  void whatIsMadeAfterARestoreClashesWithNothingThatWasSaved() throws Exception {
    ObjectInstanceHandle saved = a.register(VEHICLE, NAME);
    RegionHandle region = a.region(X, 0, 10);
    b.publish(VEHICLE, NAME);
    Saves.save(a, b);
    Saves.restore(a, b);
    assertEquals(
        3,
        new HashSet<>(List.of(saved, a.register(VEHICLE), b.register(VEHICLE))).size(),
        "distinct instances");
    assertNotEquals(region, a.region(X, 0, 10));
    Federate late = join("late");
    assertFalse(
        List.of(a.handle(), b.handle()).contains(late.handle()), "a handle is in use twice");
    late.subscribe(VEHICLE, NAME);
    late.hearsInOrder(DISCOVER, DISCOVER, DISCOVER);
  }

  @Check(clause = "4.16", basis = UNCLEAR)
  void aSaveReplacesAnEarlierOneOfItsLabelOnlyIfItSucceeds() throws Exception {
    Saves.save(a, b);
    ObjectInstanceHandle second = a.register(VEHICLE, NAME);
    Saves.save(a, b);
    ObjectInstanceHandle third = a.register(VEHICLE);
    Saves.beginSave(a, b);
    a.rti.abortFederationSave();
    a.hears(NOT_SAVED);
    Saves.restore(a, b);
    assertTrue(a.knows(second), "the second save is restored");
    assertFalse(a.knows(third), "the failed save is restored");
  }

  @Check(clause = "4.29", basis = UNCLEAR)
  void afterAFailedRestoreTheFederationGoesOnAsItWas() throws Exception {
    Saves.save(a, b);
    b.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = a.register(VEHICLE, NAME);
    Saves.beginRestore(a, b);
    a.rti.abortFederationRestore();
    a.hears(NOT_RESTORED);
    a.update(vehicle, "goes on", NAME);
    b.receives("goes on");
  }

  @Check(rules = "S11", clause = "4.16")
  void aTimedSaveStopsWaitingForAConstrainedFederateThatResigns() throws Exception {
    a.regulate(1);
    b.constrain();
    a.rti.requestFederationSave(LABEL, a.time(10));
    a.hearsNo(INITIATE_SAVE);
    b.resign();
    a.hears(INITIATE_SAVE, LABEL);
    Saves.finishSave(a);
  }

  @Check(clause = "4.17")
  void aFederateCanSaveAndRestoreFromInsideItsCallbacks() throws Exception {
    for (Federate federate : List.of(a, b)) {
      federate.upon(
          INITIATE_SAVE,
          () -> {
            federate.rti.federateSaveBegun();
            federate.rti.federateSaveComplete();
          });
      federate.upon(INITIATE_RESTORE, federate.rti::federateRestoreComplete);
    }
    a.rti.requestFederationSave(LABEL);
    a.hears(SAVED);
    b.hears(SAVED);
    b.rti.requestFederationRestore(LABEL);
    a.hears(RESTORED);
    b.hears(RESTORED);
  }
}
