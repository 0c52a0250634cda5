package org.tactus.conformance.suite.time;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Kind.CONSTRAINED;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.INTERACTION;
import static org.tactus.conformance.fixture.Kind.REGULATING;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Request.TARA;

import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import hla.rti1516e.exceptions.TimeConstrainedAlreadyEnabled;
import hla.rti1516e.exceptions.TimeConstrainedIsNotEnabled;
import hla.rti1516e.exceptions.TimeRegulationAlreadyEnabled;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Request;

final class RoleChecks extends TimeScenario {

  @Check(clause = "8.2")
  void aRoleIsEnabledAndDisabledOnlyOnce() throws Exception {
    refuses(
        TimeRegulationAlreadyEnabled.class,
        () -> sender.rti.enableTimeRegulation(sender.interval(1)));
    refuses(TimeConstrainedAlreadyEnabled.class, receiver.rti::enableTimeConstrained);
    refuses(TimeRegulationIsNotEnabled.class, receiver.rti::disableTimeRegulation);
    refuses(TimeConstrainedIsNotEnabled.class, sender.rti::disableTimeConstrained);
  }

  @Check(rules = "T21", clause = "8.2")
  void aNewRegulatorCannotSendAtATimeThatWasGrantedForGood() throws Exception {
    sender.advanceTo(20);
    receiver.advanceTo(10);
    Federate late = join("late");
    late.rti.enableTimeRegulation(late.interval(3));
    late.hears(REGULATING, 8);
    assertEquals(8, late.now());
  }

  @Check(rules = "T21", clause = "8.2")
  void aNewRegulatorMaySendAtATimeThatWasGrantedAsAvailable() throws Exception {
    sender.advanceTo(20);
    receiver.request(TARA, 10);
    receiver.isGranted(10);
    Federate late = join("late");
    late.rti.enableTimeRegulation(late.interval(3));
    late.hears(REGULATING, 7);
  }

  @Check(rules = "T21", clause = "8.2")
  void aNewRegulatorKeepsItsOwnLaterTime() throws Exception {
    Federate ahead = join("ahead");
    ahead.advanceTo(50);
    ahead.rti.enableTimeRegulation(ahead.interval(3));
    ahead.hears(REGULATING, 50);
  }

  @Check(rules = "T22", clause = "8.2")
  void aConstrainedFederateGetsItsMessagesBeforeItBecomesARegulatorBeyondThem() throws Exception {
    Federate ahead = join("ahead");
    ahead.constrain();
    sender.sendAt(4, "on the way");
    sender.advanceTo(20);
    ahead.advanceTo(10);
    receiver.rti.enableTimeRegulation(receiver.interval(1));
    receiver.hearsInOrder(INTERACTION, REGULATING);
    receiver.hears(REGULATING, 10);
    receiver.hearsNo(GRANT);
  }

  @Check(rules = "T23", clause = "8.6")
  void aFederateAheadOfGaltWaitsToBecomeConstrained() throws Exception {
    Federate ahead = join("ahead");
    ahead.regulate(1);
    ahead.advanceTo(10);
    ahead.rti.enableTimeConstrained();
    sender.advanceTo(8);
    ahead.hearsNo(CONSTRAINED);
    sender.advanceTo(9);
    ahead.hears(CONSTRAINED, 10);
  }

  @Check(rules = "T24", clause = "8.2", models = HLA_EVOKED)
  void bothRolesCanBeRequestedTogetherAndEachBlocksAdvances() throws Exception {
    Federate a = join("a");
    a.rti.enableTimeRegulation(a.interval(1));
    refuses(RequestForTimeRegulationPending.class, () -> a.rti.enableTimeRegulation(a.interval(1)));
    for (Request request : Request.values()) {
      refuses(RequestForTimeRegulationPending.class, () -> a.request(request, 5));
    }
    a.rti.enableTimeConstrained();
    a.hears(REGULATING);
    a.hears(CONSTRAINED);
  }

  @Check(rules = "T24", clause = "8.5")
  void aPendingConstraintBlocksAdvances() throws Exception {
    Federate a = join("a");
    a.advanceTo(10);
    a.rti.enableTimeConstrained();
    refuses(RequestForTimeConstrainedPending.class, a.rti::enableTimeConstrained);
    for (Request request : Request.values()) {
      refuses(RequestForTimeConstrainedPending.class, () -> a.request(request, 15));
    }
  }

  @Check(rules = "T24", clause = "8.2", models = HLA_EVOKED)
  void anAdvancingFederateCanRequestNeitherARoleNorAnotherAdvance() throws Exception {
    Federate a = join("a");
    a.request(TAR, 5);
    refuses(InTimeAdvancingState.class, () -> a.rti.enableTimeRegulation(a.interval(1)));
    refuses(InTimeAdvancingState.class, a.rti::enableTimeConstrained);
    for (Request request : Request.values()) {
      refuses(InTimeAdvancingState.class, () -> a.request(request, 6));
    }
  }

  @Check(rules = "T27", clause = "8.4", basis = UNCLEAR)
  void endingTheConstraintGrantsThePendingRequest() throws Exception {
    receiver.request(TAR, 10);
    receiver.hearsNo(GRANT);
    receiver.rti.disableTimeConstrained();
    receiver.isGranted(10);
  }

  @Check(rules = "T27", clause = "8.4", basis = UNCLEAR)
  void endingRegulationKeepsThePendingRequestAndFreesTheOthers() throws Exception {
    receiver.regulate(1);
    sender.constrain();
    receiver.request(TAR, 10);
    sender.request(TAR, 50);
    receiver.isGranted(10);
    sender.rti.disableTimeRegulation();
    receiver.advanceTo(100);
    sender.isGranted(50);
  }
}
