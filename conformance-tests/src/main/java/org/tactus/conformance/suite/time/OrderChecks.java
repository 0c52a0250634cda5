package org.tactus.conformance.suite.time;

import static hla.rti1516e.OrderType.RECEIVE;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.NAME;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Attribute.PRIVILEGE;
import static org.tactus.conformance.fixture.Basis.UNCLEAR;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.Interaction.SIGNAL;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Switch.DELAYED_SUBSCRIPTIONS;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyDisabled;
import hla.rti1516e.exceptions.AsynchronousDeliveryAlreadyEnabled;
import java.util.List;
import org.tactus.conformance.fixture.Callback;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;

final class OrderChecks extends TimeScenario {

  @Check(rules = "T1", clause = "8.1.2")
  void aMessageIsSentInTimestampOrderOnlyIfPreferredRegulatedAndStamped() throws Exception {
    Federate bystander = bystander();
    bystander.subscribe(SIGNAL);
    assertTrue(sender.sendAt(5, "all three").retractionHandleIsValid, "retractable");
    assertEquals(TIMESTAMP, bystander.receives("all three").get(OrderType.class));
    sender.send(EVENT, "no time");
    assertEquals(List.of(RECEIVE), bystander.receives("no time").orders());
    assertFalse(sender.sendAt(6, SIGNAL, "not preferred").retractionHandleIsValid, "retractable");
    assertEquals(List.of(RECEIVE, RECEIVE), bystander.receives("not preferred").orders());
    sender.rti.disableTimeRegulation();
    assertFalse(sender.sendAt(7, "not regulating").retractionHandleIsValid, "retractable");
    Callback unregulated = bystander.receives("not regulating");
    assertEquals(List.of(RECEIVE, RECEIVE), unregulated.orders());
    assertEquals(7, unregulated.time());
  }

  @Check(rules = "T1", clause = "8.1.2")
  void aTimeOnAMessageInReceiveOrderIsNotChecked() throws Exception {
    sender.advanceTo(10);
    sender.sendAt(3, SIGNAL, "past");
    assertEquals(3, receiver.advanceTo(0, "past").get(0).time());
  }

  @Check(rules = "T2", clause = "8.1.2")
  void onlyAConstrainedReceiverGetsMessagesSortedByTime() throws Exception {
    Federate bystander = bystander();
    sender.sendAt(8, "late");
    sender.sendAt(3, "early");
    sender.advanceTo(10);
    assertEquals(
        List.of(TIMESTAMP, RECEIVE), bystander.receivesAll("late", "early").get(0).orders());
    assertEquals(
        List.of(TIMESTAMP, TIMESTAMP), receiver.advanceTo(10, "early", "late").get(0).orders());
  }

  @Check(rules = "T2", clause = "8.1.2")
  void messagesOfSeveralSendersAreMergedByTime() throws Exception {
    Federate other = join("other");
    other.publish(EVENT);
    other.regulate(1);
    sender.sendAt(2, "2");
    sender.sendAt(6, "6");
    sender.advanceTo(10);
    receiver.request(TAR, 10);
    other.sendAt(4, "4");
    other.advanceTo(10);
    receiver.isGranted(10, "2", "4", "6");
  }

  @Check(rules = "T3", clause = "12.8")
  void theOverloadOfAReflectionFollowsHowItWasSent() throws Exception {
    ObjectInstanceHandle vehicle = sharedVehicle();
    sender.update(vehicle, "untimed", NAME);
    sender.updateAt(4, vehicle, "timed", NAME);
    MessageRetractionHandle handle = sender.updateAt(5, vehicle, "ordered", POSITION).handle;
    expectTheThreeOverloads(handle);
  }

  @Check(rules = "T3", clause = "12.9")
  void theOverloadOfAnInteractionFollowsHowItWasSent() throws Exception {
    sender.send(SIGNAL, "untimed");
    sender.sendAt(4, SIGNAL, "timed");
    expectTheThreeOverloads(sender.sendAt(5, "ordered").handle);
  }

  @Check(
      rules = {"T3", "T5"},
      clause = "12.10")
  void aRemovalTakesItsOrderFromThePrivilege() throws Exception {
    ObjectInstanceHandle first = sharedVehicle();
    ObjectInstanceHandle second = sharedVehicle();
    ObjectInstanceHandle third = sharedVehicle();
    sender.delete(first, "untimed");
    sender.rti.changeAttributeOrderType(second, sender.attributes(PRIVILEGE), RECEIVE);
    assertFalse(sender.deleteAt(4, second, "timed").retractionHandleIsValid, "retractable");
    expectTheThreeOverloads(sender.deleteAt(5, third, "ordered").handle);
  }

  private void expectTheThreeOverloads(MessageRetractionHandle handle) throws Exception {
    receiver.request(TAR, 10);
    List<Callback> plain = receiver.receivesAll("untimed", "timed");
    assertFalse(plain.get(0).has(LogicalTime.class), "a time");
    assertEquals(4, plain.get(1).time());
    assertFalse(plain.get(1).has(MessageRetractionHandle.class), "a retraction handle");
    sender.advanceTo(10);
    Callback ordered = receiver.isGranted(10, "ordered").get(0);
    assertEquals(5, ordered.time());
    assertEquals(handle, ordered.get(MessageRetractionHandle.class));
  }

  @Check(
      rules = {"T4", "O11"},
      clause = "6.11",
      basis = UNCLEAR)
  void anUnconstrainedReceiverGetsTheRetractionHandle() throws Exception {
    Federate bystander = bystander();
    MessageRetractionHandle handle = sender.sendAt(5, "event").handle;
    assertEquals(handle, bystander.receives("event").get(MessageRetractionHandle.class));
  }

  @Check(rules = "T6", clause = "8.23")
  void aChangedAttributeOrderIsForgottenWhenTheOwnerChanges() throws Exception {
    Federate heir = join("heir");
    heir.subscribe(VEHICLE, NAME);
    ObjectInstanceHandle vehicle = sender.register(VEHICLE, NAME);
    sender.rti.changeAttributeOrderType(vehicle, sender.attributes(NAME), TIMESTAMP);
    assertTrue(
        sender.updateAt(5, vehicle, NO_TAG, NAME).retractionHandleIsValid,
        "sent in timestamp order");
    sender.handOver(vehicle, NAME, heir);
    heir.handOver(vehicle, NAME, sender);
    assertFalse(
        sender.updateAt(5, vehicle, NO_TAG, NAME).retractionHandleIsValid,
        "sent in timestamp order");
  }

  @Check(rules = "T6", clause = "8.24")
  void aChangedInteractionOrderAffectsOnlyTheCaller() throws Exception {
    Federate other = join("other");
    other.publish(EVENT);
    other.regulate(1);
    sender.rti.changeInteractionOrderType(sender.handle(EVENT), RECEIVE);
    assertFalse(
        sender.sendAt(5, NO_TAG).retractionHandleIsValid, "the caller sends in timestamp order");
    assertTrue(
        other.sendAt(5, NO_TAG).retractionHandleIsValid, "the other sends in timestamp order");
  }

  @Check(rules = "T25", clause = "8.1.7")
  void aConstrainedFederateGetsMessagesOnlyWhileAdvancing() throws Exception {
    sender.send(SIGNAL, "held");
    receiver.receivesNothing();
    receiver.request(TAR, 10);
    receiver.receives("held");
  }

  @Check(rules = "T25", clause = "8.14")
  void asynchronousDeliveryFreesReceiveOrderOnly() throws Exception {
    refuses(AsynchronousDeliveryAlreadyDisabled.class, receiver.rti::disableAsynchronousDelivery);
    receiver.rti.enableAsynchronousDelivery();
    refuses(AsynchronousDeliveryAlreadyEnabled.class, receiver.rti::enableAsynchronousDelivery);
    sender.sendAt(1, "ordered");
    sender.send(SIGNAL, "free");
    sender.advanceTo(10);
    receiver.receives("free");
    receiver.rti.disableAsynchronousDelivery();
    sender.send(SIGNAL, "held");
    receiver.receivesNothing();
  }

  @Check(rules = "T26", clause = "8.7")
  void endingTheConstraintDeliversTheQueueInReceiveOrder() throws Exception {
    sender.sendAt(50, "queued");
    receiver.rti.disableTimeConstrained();
    assertEquals(List.of(TIMESTAMP, RECEIVE), receiver.receives("queued").orders());
  }

  @Check(rules = "T33", clause = "8.1.8")
  void aQueuedMessageIsDroppedIfItsSubscriptionHasEnded() throws Exception {
    sender.sendAt(5, "unwanted");
    sender.advanceTo(10);
    receiver.unsubscribe(EVENT);
    receiver.advanceTo(10);
  }

  @Check(rules = "T33", clause = "8.1.8", switches = DELAYED_SUBSCRIPTIONS)
  void withDelayedEvaluationASubscriberInTimeGetsTheMessage() throws Exception {
    receiver.unsubscribe(EVENT);
    sender.sendAt(5, "wanted later");
    sender.advanceTo(10);
    receiver.advanceTo(4);
    receiver.subscribe(EVENT);
    receiver.advanceTo(10, "wanted later");
  }
}
