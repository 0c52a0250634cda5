package org.tactus.conformance.suite.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.REGULATING;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.NMR;
import static org.tactus.conformance.fixture.Request.NMRA;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Request.TARA;

import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.net.URL;
import java.util.OptionalLong;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Federation;
import org.tactus.conformance.fixture.FomModule;
import org.tactus.conformance.fixture.Request;

final class GrantChecks extends TimeScenario {

  @Check(rules = "T11", clause = "8.8")
  void thePresentMayBeRequestedButNotThePast() throws Exception {
    sender.advanceTo(5);
    for (Request request : Request.values()) {
      refuses(LogicalTimeAlreadyPassed.class, () -> sender.request(request, 4));
      sender.request(request, 5);
      sender.isGranted(5);
    }
  }

  @Check(rules = "T12", clause = "8.8")
  void aTimeAdvanceRequestWaitsUntilGaltIsPastIt() throws Exception {
    sender.sendAt(10, "at");
    sender.sendAt(11, "after");
    sender.advanceTo(9);
    receiver.request(TAR, 10);
    receiver.hearsNo(GRANT);
    assertEquals(0, receiver.now());
    sender.advanceTo(10);
    receiver.isGranted(10, "at");
    assertEquals(10, receiver.now());
    receiver.receivesNothing();
  }

  @Check(rules = "T12", clause = "8.8")
  void theSlowestRegulatorHoldsTheGrantUntilItResigns() throws Exception {
    Federate slow = join("slow");
    slow.regulate(1);
    sender.advanceTo(20);
    receiver.request(TAR, 10);
    receiver.hearsNo(GRANT);
    slow.resign();
    receiver.isGranted(10);
  }

  @Check(rules = "T13", clause = "8.9")
  void anAvailableRequestIsGrantedAtGaltAndMoreMayFollow() throws Exception {
    sender.sendAt(10, "first");
    sender.advanceTo(8);
    receiver.request(TARA, 10);
    receiver.hearsNo(GRANT);
    sender.advanceTo(9);
    receiver.isGranted(10, "first");
    sender.sendAt(10, "second");
    receiver.request(TARA, 10);
    receiver.isGranted(10, "second");
  }

  @Check(rules = "T14", clause = "8.10")
  void aNextMessageRequestStopsAtTheFirstTimestampWithAllItsMessages() throws Exception {
    sender.sendAt(7, "seven");
    sender.sendAt(5, "five");
    sender.advanceTo(4);
    receiver.request(NMR, 20);
    receiver.hearsNo(GRANT);
    sender.sendAt(5, "five");
    sender.advanceTo(30);
    receiver.isGranted(5, "five", "five");
    receiver.request(NMR, 20);
    receiver.isGranted(7, "seven");
    receiver.request(NMR, 20);
    receiver.isGranted(20);
  }

  @Check(rules = "T14", clause = "8.10")
  void federatesThatWaitForEachOthersNextMessageJumpToIt() throws Exception {
    receiver.regulate(1);
    sender.constrain();
    sender.sendAt(1_000_000_000, "far");
    sender.request(NMR, 2_000_000_000);
    receiver.request(NMR, 2_000_000_000);
    receiver.isGranted(1_000_000_000, "far");
    sender.hearsNo(GRANT);
  }

  @Check(rules = "T15", clause = "8.11")
  void aNextMessageRequestAvailableNeedsGaltOnlyAtTheTimestamp() throws Exception {
    sender.sendAt(5, "first");
    sender.advanceTo(3);
    receiver.request(NMRA, 20);
    receiver.hearsNo(GRANT);
    sender.advanceTo(4);
    receiver.isGranted(5, "first");
    sender.sendAt(5, "second");
    receiver.request(NMRA, 20);
    receiver.isGranted(5, "second");
  }

  @Check(rules = "T16", clause = "8.12")
  void aFlushDeliversTheWholeQueueAndIsGrantedGalt() throws Exception {
    sender.sendAt(50, "far");
    sender.sendAt(8, "near");
    sender.advanceTo(2);
    receiver.request(FQR, 20);
    receiver.isGranted(3, "near", "far");
  }

  @Check(rules = "T16", clause = "8.12")
  void aFlushIsGrantedNoMoreThanItsFirstMessageOrItsRequest() throws Exception {
    sender.sendAt(8, "near");
    sender.advanceTo(40);
    receiver.request(FQR, 20);
    receiver.isGranted(8, "near");
    sender.sendAt(50, "far");
    receiver.request(FQR, 20);
    receiver.isGranted(20, "far");
  }

  @Check(rules = "T17", clause = "8.1.6")
  void anUnconstrainedFederateIsGrantedWhatItAsks() throws Exception {
    Federate bystander = bystander();
    long time = 0;
    for (Request request : Request.values()) {
      time += 10;
      bystander.request(request, time);
      bystander.isGranted(time);
    }
  }

  @Check(rules = "T18", clause = "8.1.5")
  void galtComesFromTheOtherRegulators() throws Exception {
    assertEquals(OptionalLong.empty(), sender.galt());
    assertEquals(OptionalLong.of(1), bystander().galt());
    sender.rti.disableTimeRegulation();
    assertEquals(OptionalLong.empty(), receiver.galt());
    receiver.advanceTo(1000);
  }

  @Check(rules = "T19", clause = "8.1.5", basis = UNCLEAR)
  void galtIsTheLeastTimestampThatCanStillBeSent() throws Exception {
    sender.advanceTo(10);
    assertEquals(OptionalLong.of(11), receiver.galt());
    sender.rti.modifyLookahead(sender.interval(0));
    sender.advanceTo(20);
    assertEquals(OptionalLong.of(21), receiver.galt(), "a strict bound at 20");
    sender.request(TARA, 30);
    assertEquals(OptionalLong.of(30), receiver.galt());
  }

  @Check(rules = "T19", clause = "8.1.5", basis = UNCLEAR)
  void galtAllowsForARegulatorThatAMessageCanWakeEarly() throws Exception {
    receiver.regulate(2);
    receiver.request(NMR, 100);
    assertEquals(OptionalLong.of(3), sender.galt(), "the sender can wake it at 1");
  }

  @Check(rules = "T20", clause = "8.18")
  void litsIsTheLesserOfGaltAndTheQueue() throws Exception {
    sender.sendAt(5, NO_TAG);
    assertEquals(OptionalLong.of(1), receiver.lits());
    sender.advanceTo(10);
    assertEquals(OptionalLong.of(5), receiver.lits());
    sender.rti.disableTimeRegulation();
    assertEquals(OptionalLong.of(5), receiver.lits());
    receiver.advanceTo(5, NO_TAG);
    assertEquals(OptionalLong.empty(), receiver.lits());
  }

  @Check(clause = "8.13")
  void floatTimeOrdersAndGrantsLikeIntegerTime() throws Exception {
    Federation floats = anotherFederation(subject());
    Federate a = floats.connect("a");
    Federate b = floats.connect("b");
    a.rti.createFederationExecution(
        floats.name, new URL[] {floats.write(FomModule.traffic().switches())}, "HLAfloat64Time");
    a.join("a");
    b.join("b");
    var times = (HLAfloat64TimeFactory) a.rti.getTimeFactory();
    b.subscribe(EVENT);
    b.constrain();
    a.publish(EVENT);
    a.rti.enableTimeRegulation(times.makeInterval(0.25));
    a.hears(REGULATING, times.makeTime(0));
    a.rti.sendInteraction(a.handle(EVENT), a.parameters(), bytes("half"), times.makeTime(0.5));
    a.rti.timeAdvanceRequest(times.makeTime(0.25));
    b.rti.nextMessageRequest(times.makeFinal());
    b.hearsNo(GRANT);
    a.rti.timeAdvanceRequest(times.makeTime(Math.nextUp(0.5)));
    b.receives("half");
    b.hears(GRANT, times.makeTime(0.5));
  }
}
