package org.tactus.conformance.suite.federation;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.Kind.ANNOUNCE;
import static org.tactus.conformance.fixture.Kind.CONNECTION_LOST;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.REMOVE;
import static org.tactus.conformance.fixture.Kind.SYNCHRONIZED;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAinteger64Time;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.ChildJvm;
import org.tactus.conformance.fixture.DoomedFederate;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.Subject;

final class LossChecks extends Scenario {

  @Check(rules = "F6", clause = "4.1.5", models = HLA_EVOKED)
  void aLostFederateIsReportedThenResignedAndNobodyWaitsForIt() throws Exception {
    Federate survivor = join("survivor");
    InteractionClassHandle report =
        survivor.rti.getInteractionClassHandle(
            "HLAmanager.HLAfederate.HLAreport.HLAreportFederateLost");
    survivor.rti.subscribeInteractionClass(report);
    survivor.subscribe(VEHICLE, NAME);
    try (var doomed = DoomedFederate.joining(federation())) {
      survivor.hears(DISCOVER);
      survivor.rti.registerFederationSynchronizationPoint("all", bytes(NO_TAG));
      survivor.hears(ANNOUNCE, "all");
      survivor.rti.synchronizationPointAchieved("all");
      survivor.hearsNo(SYNCHRONIZED);
      doomed.kill();
    }
    survivor.hearsInOrder(INTERACTION, REMOVE);
    survivor.hears(INTERACTION, report);
    survivor.hears(SYNCHRONIZED, "all");
  }

  @Check(rules = "F7", clause = "4.1.5", models = HLA_EVOKED)
  void whatALostRegulatorSentBeforeItsTimeStillArrives() throws Exception {
    Federate survivor = join("survivor");
    survivor.subscribe(EVENT);
    survivor.constrain();
    try (var doomed = DoomedFederate.joining(federation())) {
      assertTrue(
          federation().await(() -> hasGalt(survivor, 11)), "the regulator's advance is known");
      doomed.kill();
    }
    survivor.advanceTo(100, "last words");
  }

  @Check(rules = "F8", clause = "4.4", models = HLA_EVOKED)
  void afterLosingTheConnectionAFederateMustConnectAgain() throws Exception {
    assumeTrue(
        !subject().get(Subject.HOST_SETTINGS).isEmpty(),
        "Needs --host-settings and --guest-settings, to have an RTI to kill");
    String port = ChildJvm.freePort();
    Subject host =
        subject()
            .with(Subject.SETTINGS, subject().get(Subject.HOST_SETTINGS).replace("{port}", port));
    Subject guest =
        subject()
            .with(Subject.SETTINGS, subject().get(Subject.GUEST_SETTINGS).replace("{port}", port));
    Federate a;
    try (var rti = DoomedFederate.hosting(host)) {
      a = anotherFederation(guest).join("a", "a");
      a.forget();
      rti.kill();
    }
    a.hears(CONNECTION_LOST);
    refuses(NotConnected.class, () -> a.publish(SIGNAL));
    refuses(NotConnected.class, () -> a.join("a"));
    refuses(ConnectionFailed.class, a::connect);
  }

  private static boolean hasGalt(Federate federate, long least) {
    try {
      TimeQueryReturn galt = federate.rti.queryGALT();
      return galt.timeIsValid && ((HLAinteger64Time) galt.time).getValue() >= least;
    } catch (RTIexception e) {
      throw new AssertionError("queryGALT failed", e);
    }
  }
}
