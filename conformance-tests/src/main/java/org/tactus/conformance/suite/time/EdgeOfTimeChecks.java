package org.tactus.conformance.suite.time;

import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Kind.DISCOVER;
import static org.tactus.conformance.fixture.Kind.GRANT;
import static org.tactus.conformance.fixture.Kind.REFLECT;
import static org.tactus.conformance.fixture.Kind.REGULATING;
import static org.tactus.conformance.fixture.Kind.RETRACTION;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.NMR;
import static org.tactus.conformance.fixture.Request.TAR;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class EdgeOfTimeChecks extends TimeScenario {

  @Check(clause = "8.1.2")
  void whatARegulatorSentArrivesAfterItHasResigned() throws Exception {
    sender.sendAt(5, "legacy");
    sender.resign();
    receiver.advanceTo(4);
    assertEquals(List.of(TIMESTAMP, TIMESTAMP), receiver.advanceTo(5, "legacy").get(0).orders());
  }

  @Check(clause = "6.15")
  void nothingIsReflectedOfAnInstanceThatHasBeenRemoved() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    sender.updateAt(5, vehicle, "too late", POSITION);
    sender.delete(vehicle, "removed");
    receiver.request(TAR, 10);
    receiver.receives("removed");
    sender.advanceTo(10);
    receiver.isGranted(10);
  }

  @Check(clause = "6.9")
  void aDiscoveryComesBeforeTheFirstOrderedReflection() throws Exception {
    receiver.subscribe(VEHICLE, POSITION);
    sender.updateAt(1, sender.register(VEHICLE, POSITION), "first", POSITION);
    sender.advanceTo(10);
    receiver.request(TAR, 10);
    receiver.hearsInOrder(DISCOVER, REFLECT, GRANT);
  }

  @Check(rules = "T2", clause = "8.1.2", basis = UNCLEAR)
  void equalTimestampsComeInOneOrderEverywhere() throws Exception {
    Federate other = join("other");
    other.publish(EVENT);
    other.regulate(1);
    Federate second = bystander();
    second.constrain();
    other.sendAt(5, "other 1");
    sender.sendAt(5, "sender 1");
    other.sendAt(5, "other 2");
    sender.sendAt(5, "sender 2");
    sender.advanceTo(10);
    other.advanceTo(10);
    for (Federate each : List.of(receiver, second)) {
      each.advanceTo(10, "sender 1", "sender 2", "other 1", "other 2");
    }
  }

  @Check(rules = "T14", clause = "8.10")
  void aRetractedMessageDoesNotStopANextMessageRequest() throws Exception {
    MessageRetractionHandle handle = sender.sendAt(5, "retracted").handle;
    receiver.request(NMR, 20);
    sender.rti.retract(handle);
    sender.advanceTo(30);
    receiver.isGranted(20);
  }

  @Check(rules = "T14", clause = "8.10")
  void zeroLookaheadFederatesThatAllWaitForAMessageAreAllGranted() throws Exception {
    sender.rti.modifyLookahead(sender.interval(0));
    sender.constrain();
    receiver.regulate(0);
    sender.request(NMR, 10);
    receiver.request(NMR, 10);
    sender.isGranted(10);
    receiver.isGranted(10);
  }

  @Check(rules = "T14", clause = "8.10")
  void aMessagePassesAlongAChainOfWaitingFederates() throws Exception {
    Federate last = bystander();
    last.constrain();
    receiver.publish(EVENT);
    receiver.regulate(2);
    last.request(NMR, 100);
    receiver.request(NMR, 100);
    sender.sendAt(10, "from the sender");
    sender.advanceTo(200);
    receiver.isGranted(10, "from the sender");
    last.isGranted(10, "from the sender");
    last.request(NMR, 100);
    receiver.sendAt(12, "relayed");
    last.hearsNo(GRANT);
    receiver.request(NMR, 100);
    last.isGranted(12, "relayed");
  }

  @Check(rules = "T32", clause = "8.21")
  void aRemovalThatWasFlushedCanBeRetracted() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    MessageRetractionHandle handle = sender.deleteAt(5, vehicle, "deleted").handle;
    receiver.request(FQR, 1);
    receiver.isGranted(1, "deleted");
    sender.rti.retract(handle);
    sender.updateAt(8, vehicle, "alive", POSITION);
    sender.advanceTo(10);
    receiver.advanceTo(10, "alive");
    receiver.hears(RETRACTION, handle);
  }

  @Check(clause = "8.21")
  void aMessageIsRetractedOnlyOnce() throws Exception {
    MessageRetractionHandle handle = sender.sendAt(5, NO_TAG).handle;
    sender.rti.retract(handle);
    refuses(RTIexception.class, () -> sender.rti.retract(handle));
  }

  @Check(clause = "8.8", basis = UNCLEAR)
  void aRegulatorCanAdvanceToTheFinalTime() throws Exception {
    sender.advanceTo(Long.MAX_VALUE);
    receiver.advanceTo(Long.MAX_VALUE - 1);
  }

  @Check(clause = "8.2")
  void aFederateCanRegulateAgainAfterItHasStopped() throws Exception {
    sender.rti.disableTimeRegulation();
    receiver.advanceTo(10);
    sender.rti.enableTimeRegulation(sender.interval(1));
    sender.hears(REGULATING, 10);
    receiver.request(TAR, 20);
    sender.sendAt(11, "back");
    sender.advanceTo(20);
    receiver.isGranted(20, "back");
  }
}
