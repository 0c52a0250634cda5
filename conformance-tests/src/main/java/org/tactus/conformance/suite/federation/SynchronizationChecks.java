package org.tactus.conformance.suite.federation;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.SynchronizationPointFailureReason.SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE;
import static hla.rti1516e.SynchronizationPointFailureReason.SYNCHRONIZATION_SET_MEMBER_NOT_JOINED;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.ANNOUNCE;
import static org.tactus.conformance.fixture.Kind.POINT_REFUSED;
import static org.tactus.conformance.fixture.Kind.POINT_REGISTERED;
import static org.tactus.conformance.fixture.Kind.SYNCHRONIZED;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.SynchronizationPointLabelNotAnnounced;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Scenario;
import org.tactus.conformance.fixture.Strangers;

final class SynchronizationChecks extends Scenario {
  private static final String POINT = "ready";
  private Federate a;
  private Federate b;

  @BeforeEach
  void twoMembers() {
    a = join("a");
    b = join("b");
  }

  private void register(Federate... set) throws RTIexception {
    a.rti.registerFederationSynchronizationPoint(POINT, bytes("why"), a.federates(set));
  }

  private static void achieve(Federate... federates) throws Exception {
    for (Federate federate : federates) {
      federate.hears(ANNOUNCE, POINT);
      federate.rti.synchronizationPointAchieved(POINT);
    }
  }

  @Check(clause = "4.15")
  void theFederationIsSynchronizedOnlyWhenAllHaveArrived() throws Exception {
    a.rti.registerFederationSynchronizationPoint(POINT, bytes(NO_TAG));
    achieve(a);
    a.hearsNo(SYNCHRONIZED);
    achieve(b);
    a.hears(SYNCHRONIZED, POINT, Set.of());
    b.hears(SYNCHRONIZED, POINT, Set.of());
  }

  @Check(rules = "F11", clause = "4.13")
  void aPointForAllWaitsForALateJoiner() throws Exception {
    a.rti.registerFederationSynchronizationPoint(POINT, bytes(NO_TAG));
    Federate late = join("late");
    achieve(a, b);
    a.hearsNo(SYNCHRONIZED);
    achieve(late);
    a.hears(SYNCHRONIZED, POINT);
  }

  @Check(rules = "F11", clause = "4.13")
  void anEmptySetMeansAll() throws Exception {
    register();
    b.hears(ANNOUNCE, POINT, "why");
    join("late").hears(ANNOUNCE, POINT, "why");
  }

  @Check(rules = "F11", clause = "4.13")
  void anExplicitSetNeverGrows() throws Exception {
    register(a, b);
    Federate late = join("late");
    achieve(a, b);
    a.hears(SYNCHRONIZED, POINT);
    late.hearsNo(ANNOUNCE, SYNCHRONIZED);
  }

  @Check(rules = "F12", clause = "4.13", models = HLA_EVOKED)
  void aJoinerAfterTheLastArrivalIsLeftOut() throws Exception {
    register();
    achieve(a);
    b.hears(ANNOUNCE, POINT);
    a.doze();
    b.doze();
    b.rti.synchronizationPointAchieved(POINT);
    join("late").hearsNo(ANNOUNCE);
    a.wake();
    a.hears(SYNCHRONIZED, POINT);
  }

  @Check(rules = "F13", clause = "4.13")
  void aResignCanCompleteAPoint() throws Exception {
    register();
    achieve(a);
    b.resign();
    a.hears(SYNCHRONIZED, POINT);
  }

  @Check(rules = "F13", clause = "4.13", basis = UNCLEAR)
  void aPointWhoseMembersAllLeftIsDiscarded() throws Exception {
    register(b);
    a.hears(POINT_REGISTERED, POINT);
    b.resign();
    register(a);
    a.hears(POINT_REGISTERED, POINT);
  }

  @Check(rules = "F14", clause = "4.11")
  void theRegistrantHearsTheResultBeforeTheAnnouncement() throws Exception {
    register(a, b);
    a.hearsInOrder(POINT_REGISTERED, ANNOUNCE);
    b.hears(ANNOUNCE, POINT, "why");
    b.hearsNo(POINT_REGISTERED);
  }

  @Check(rules = "F14", clause = "4.11")
  void aRegistrantOutsideItsSetHearsNoAnnouncement() throws Exception {
    register(b);
    a.hears(POINT_REGISTERED, POINT);
    a.hearsNo(ANNOUNCE);
    refuses(
        SynchronizationPointLabelNotAnnounced.class,
        () -> a.rti.synchronizationPointAchieved(POINT));
  }

  @Check(rules = "F15", clause = "4.12")
  void aPendingLabelIsRefusedByCallback() throws Exception {
    register();
    b.rti.registerFederationSynchronizationPoint(POINT, bytes(NO_TAG));
    b.hears(POINT_REFUSED, POINT, SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE);
  }

  @Check(rules = "F16", clause = "4.11", basis = UNCLEAR)
  void aResignedMemberInTheSetFailsTheRegistration() throws Exception {
    b.resign();
    register(a, b);
    a.hears(POINT_REFUSED, POINT, SYNCHRONIZATION_SET_MEMBER_NOT_JOINED);
    a.hearsNo(ANNOUNCE);
  }

  @Check(rules = "F16", clause = "4.11", basis = UNCLEAR, models = HLA_EVOKED)
  void aHandleNeverIssuedIsInvalidInTheSet() throws Exception {
    FederateHandleSet set = a.federates();
    set.add(Strangers.federate(anotherFederation(subject()), a, b));
    refuses(
        InvalidFederateHandle.class,
        () -> a.rti.registerFederationSynchronizationPoint(POINT, bytes(NO_TAG), set));
  }

  @Check(rules = "F17", clause = "4.14")
  void aFailureCountsAsAnArrivalAndIsListedToTheSet() throws Exception {
    Federate outsider = join("outsider");
    register(a, b);
    achieve(a);
    b.rti.synchronizationPointAchieved(POINT, false);
    a.hears(SYNCHRONIZED, POINT, Set.of(b));
    b.hears(SYNCHRONIZED, POINT, Set.of(b));
    outsider.hearsNo(SYNCHRONIZED);
  }

  @Check(rules = "F18", clause = "4.15")
  void aCompletedLabelCanBeRegisteredButNotAchievedAgain() throws Exception {
    register();
    achieve(a, b);
    a.hears(SYNCHRONIZED, POINT);
    refuses(
        SynchronizationPointLabelNotAnnounced.class,
        () -> a.rti.synchronizationPointAchieved(POINT));
    register();
    achieve(a, b);
    a.hears(SYNCHRONIZED, POINT);
  }
}
