package org.tactus.conformance.suite.time;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.conformance.fixture.Attribute.POSITION;
import static org.tactus.conformance.fixture.Interaction.EVENT;
import static org.tactus.conformance.fixture.ObjectClass.VEHICLE;
import static org.tactus.conformance.fixture.Request.FQR;
import static org.tactus.conformance.fixture.Request.NMR;
import static org.tactus.conformance.fixture.Request.NMRA;
import static org.tactus.conformance.fixture.Request.TAR;
import static org.tactus.conformance.fixture.Request.TARA;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.TimeRegulationIsNotEnabled;
import java.util.List;
import org.tactus.conformance.fixture.Check;
import org.tactus.conformance.fixture.Federate;
import org.tactus.conformance.fixture.Request;

final class LookaheadChecks extends TimeScenario {
  private static void earliestSend(Federate federate, long time) throws RTIexception {
    refuses(InvalidLogicalTime.class, () -> federate.sendAt(time - 1, NO_TAG));
    federate.sendAt(time, NO_TAG);
  }

  /** Makes the receiver a regulator whose requests the sender can hold up. */
  private void receiverRegulates(long lookahead) throws Exception {
    receiver.publish(EVENT);
    receiver.regulate(lookahead);
  }

  @Check(rules = "T7", clause = "8.1.4")
  void aGrantedFederateSendsNoEarlierThanItsTimePlusLookahead() throws Exception {
    ObjectInstanceHandle vehicle = sender.register(VEHICLE, POSITION);
    sender.advanceTo(10);
    earliestSend(sender, 11);
    refuses(InvalidLogicalTime.class, () -> sender.updateAt(10, vehicle, NO_TAG, POSITION));
    refuses(InvalidLogicalTime.class, () -> sender.deleteAt(10, vehicle, NO_TAG));
  }

  @Check(rules = "T7", clause = "8.1.4", models = HLA_EVOKED)
  void anAdvancingFederateSendsNoEarlierThanItsRequestPlusLookahead() throws Exception {
    sender.rti.modifyLookahead(sender.interval(3));
    long time = 0;
    for (Request request : Request.values()) {
      time += 10;
      sender.request(request, time);
      earliestSend(sender, time + 3);
      sender.isGranted(time);
    }
  }

  @Check(rules = "T7", clause = "8.1.4")
  void theBoundOfAnAdvancingFederateUsesTheLookaheadThatTheGrantWouldLeave() throws Exception {
    receiverRegulates(10);
    receiver.rti.modifyLookahead(receiver.interval(2));
    receiver.request(TAR, 5);
    earliestSend(receiver, 10);
  }

  @Check(rules = "T8", clause = "8.1.6", models = HLA_EVOKED)
  void atZeroLookaheadOnlyTheAvailableRequestsAllowSendingInThePresent() throws Exception {
    sender.rti.modifyLookahead(sender.interval(0));
    long time = 0;
    for (Request request : Request.values()) {
      time += 10;
      long earliest = request == TAR || request == NMR ? time + 1 : time;
      sender.request(request, time);
      earliestSend(sender, earliest);
      sender.isGranted(time);
      earliestSend(sender, earliest);
    }
  }

  @Check(rules = "T8", clause = "8.1.6")
  void aNewRegulatorWithZeroLookaheadMaySendInThePresent() throws Exception {
    receiverRegulates(0);
    assertTrue(receiver.sendAt(0, NO_TAG).retractionHandleIsValid, "sent in timestamp order");
  }

  @Check(rules = "T8", clause = "8.1.6")
  void zeroLookaheadFederatesCanAnswerEachOtherAtOneInstant() throws Exception {
    sender.rti.modifyLookahead(sender.interval(0));
    sender.subscribe(EVENT);
    sender.constrain();
    receiverRegulates(0);
    receiver.request(NMRA, 100);
    sender.request(TARA, 5);
    sender.isGranted(5);
    sender.sendAt(5, "question");
    sender.request(NMRA, 100);
    receiver.isGranted(5, "question");
    receiver.sendAt(5, "answer");
    sender.isGranted(5, "answer");
  }

  @Check(rules = "T9", clause = "8.1.4")
  void aStrictBoundLastsUntilTimeReallyAdvances() throws Exception {
    sender.rti.modifyLookahead(sender.interval(0));
    sender.advanceTo(5);
    sender.request(TARA, 5);
    sender.isGranted(5);
    earliestSend(sender, 6);
  }

  @Check(rules = "T10", clause = "8.1.7")
  void anEarlyGrantBringsTheBoundBack() throws Exception {
    receiverRegulates(2);
    sender.sendAt(5, "wake");
    receiver.request(NMR, 100);
    earliestSend(receiver, 102);
    sender.advanceTo(5);
    receiver.isGranted(5, "wake");
    earliestSend(receiver, 7);
  }

  @Check(rules = "T28", clause = "8.19")
  void aLargerLookaheadHoldsAtOnce() throws Exception {
    sender.rti.modifyLookahead(sender.interval(10));
    assertEquals(10, sender.lookahead());
    earliestSend(sender, 10);
    receiver.advanceTo(9);
  }

  @Check(rules = "T28", clause = "8.19")
  void aSmallerLookaheadIsReachedAsTimeAdvances() throws Exception {
    sender.rti.modifyLookahead(sender.interval(10));
    sender.rti.modifyLookahead(sender.interval(2));
    assertEquals(10, sender.lookahead());
    sender.advanceTo(3);
    assertEquals(7, sender.lookahead());
    earliestSend(sender, 10);
    sender.advanceTo(20);
    assertEquals(2, sender.lookahead());
  }

  @Check(clause = "8.19")
  void lookaheadBelongsToARegulatorThatIsNotAdvancing() throws Exception {
    refuses(
        TimeRegulationIsNotEnabled.class, () -> receiver.rti.modifyLookahead(receiver.interval(1)));
    refuses(TimeRegulationIsNotEnabled.class, receiver::lookahead);
    receiverRegulates(1);
    receiver.request(TAR, 10);
    refuses(InTimeAdvancingState.class, () -> receiver.rti.modifyLookahead(receiver.interval(2)));
  }

  @Check(rules = "T10", clause = "8.1.7")
  void anEarlyGrantOfAnAvailableRequestOrAFlushBringsTheBoundBack() throws Exception {
    receiverRegulates(2);
    long time = 0;
    for (Request request : List.of(NMRA, FQR)) {
      time += 10;
      sender.sendAt(time, "wake");
      sender.advanceTo(time);
      receiver.request(request, 100);
      receiver.isGranted(time, "wake");
      earliestSend(receiver, time + 2);
    }
  }
}
