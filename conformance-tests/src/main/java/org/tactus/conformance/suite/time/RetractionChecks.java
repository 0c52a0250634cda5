package org.tactus.conformance.suite.time;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Attribute.SPEED;
import static org.tactus.conformance.fixture.Dimension.X;
import static org.tactus.conformance.fixture.Kind.ACQUIRED;
import static org.tactus.conformance.fixture.Kind.RETRACTION;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.TAR;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.Set;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class RetractionChecks extends TimeScenario {

  @Check(rules = "T29", clause = "8.21")
  void aMessageIsRetractableOnlyAboveTheSendersBound() throws Exception {
    MessageRetractionHandle atBound = sender.sendAt(1, NO_TAG).handle;
    MessageRetractionHandle six = sender.sendAt(6, NO_TAG).handle;
    MessageRetractionHandle seven = sender.sendAt(7, NO_TAG).handle;
    refuses(MessageCanNoLongerBeRetracted.class, () -> sender.rti.retract(atBound));
    sender.request(TAR, 5);
    refuses(MessageCanNoLongerBeRetracted.class, () -> sender.rti.retract(six));
    sender.rti.retract(seven);
  }

  @Check(clause = "8.21")
  void onlyTheSenderCanRetractAndOnlyWhileItRegulates() throws Exception {
    MessageRetractionHandle handle = sender.sendAt(5, NO_TAG).handle;
    receiver.regulate(1);
    refuses(InvalidMessageRetractionHandle.class, () -> receiver.rti.retract(handle));
    sender.rti.disableTimeRegulation();
    refuses(TimeRegulationIsNotEnabled.class, () -> sender.rti.retract(handle));
  }

  @Check(rules = "T30", clause = "8.22")
  void aQueuedMessageIsRetractedSilently() throws Exception {
    sender.sendAt(5, "kept");
    sender.rti.retract(sender.sendAt(5, "retracted").handle);
    sender.advanceTo(10);
    receiver.advanceTo(10, "kept");
    receiver.hearsNo(RETRACTION);
  }

  @Check(rules = "T30", clause = "8.22")
  void aFlushedMessageIsRetractedByRequest() throws Exception {
    MessageRetractionHandle handle = sender.sendAt(5, "hasty").handle;
    receiver.request(FQR, 10);
    receiver.isGranted(1, "hasty");
    sender.rti.retract(handle);
    receiver.request(FQR, 10);
    receiver.hears(RETRACTION, handle);
  }

  @Check(rules = "T30", clause = "8.22")
  void anUnconstrainedReceiverIsAskedToRetractAndAStrangerIsNot() throws Exception {
    Federate bystander = bystander();
    Federate stranger = join("stranger");
    MessageRetractionHandle handle = sender.sendAt(5, "hasty").handle;
    bystander.receives("hasty");
    sender.rti.retract(handle);
    bystander.hears(RETRACTION, handle);
    stranger.hearsNo(RETRACTION);
  }

  @Check(rules = "T31", clause = "8.1.10")
  void aRetractionSparesThePartOfAnUpdateInReceiveOrder() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    sender.rti.retract(sender.updateAt(5, vehicle, "split", NAME, POSITION).handle);
    sender.advanceTo(10);
    receiver.request(TAR, 10);
    assertEquals(Set.of(NAME), receiver.receives("split").items());
  }

  @Check(rules = "T32", clause = "8.21")
  void retractingADeletionRevivesTheInstanceWithItsOwners() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    sender.handOver(vehicle, NAME, receiver);
    sender.rti.retract(sender.deleteAt(5, vehicle, "deleted").handle);
    sender.advanceTo(10);
    receiver.advanceTo(10);
    assertEquals(Set.of(POSITION, PRIVILEGE), sender.owned(vehicle));
    assertEquals(Set.of(NAME), receiver.owned(vehicle));
    sender.updateAt(11, vehicle, "alive", POSITION);
    sender.advanceTo(20);
    receiver.advanceTo(20, "alive");
  }

  @Check(rules = "T30", clause = "8.22", models = HLA_EVOKED)
  void anUpdateOfWhichOnlyAPartHasBeenReflectedIsRetractedByRequest() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    receiver.subscribe(VEHICLE, SPEED);
    sender.publish(VEHICLE, SPEED);
    sender.acquire(vehicle, SPEED);
    sender.hearsOf(ACQUIRED, vehicle, SPEED);
    sender.associate(vehicle, SPEED, sender.region(X, 0, 10));
    MessageRetractionHandle split = sender.updateAt(9, vehicle, "split", POSITION, SPEED).handle;
    receiver.doze();
    receiver.request(FQR, 10);
    receiver.rti.evokeCallback(1);
    receiver.receives("split");
    sender.sendAt(5, "earlier");
    federation().settle();
    receiver.rti.evokeCallback(1);
    assumeTrue(
        receiver.messages(0).stream().allMatch(message -> message.tag().equals("earlier")),
        "This RTI's flush has gone on to the update's second part");
    sender.rti.retract(split);
    federation().settle();
    receiver.wake();
    receiver.hears(RETRACTION, split);
  }
}
