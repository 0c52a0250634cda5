package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.AsynchronousDeliveryAlreadyDisabled;
import hla.rti.EnableTimeConstrainedPending;
import hla.rti.EventRetractionHandle;
import hla.rti.FederationTimeAlreadyPassed;
import hla.rti.InvalidFederationTime;
import hla.rti.InvalidLookahead;
import hla.rti.InvalidRetractionHandle;
import hla.rti.ReflectedAttributes;
import hla.rti.TimeAdvanceAlreadyInProgress;
import hla.rti.TimeConstrainedWasNotEnabled;
import hla.rti.TimeRegulationAlreadyEnabled;
import hla.rti.TimeRegulationWasNotEnabled;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla13.types.DoubleTime;
import org.portico.impl.hla13.types.DoubleTimeInterval;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Scenarios;

class TimeServicesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member13 a = stage.enter(new Member13(stage));
  private final Member13 b = stage.enter(new Member13(stage));

  TimeServicesTest() throws Exception {}

  private static DoubleTime at(double time) {
    return new DoubleTime(time);
  }

  private void bothTimed() throws Exception {
    a.rti.publishInteractionClass(a.shot());
    a.rti.publishObjectClass(a.tank(), a.attributes("Fuel"));
    b.rti.subscribeInteractionClass(b.shot());
    b.rti.subscribeObjectClassAttributes(b.tank(), b.attributes("Fuel"));
    a.enableTime();
    b.enableTime();
    stage.settle();
  }

  @Test
  void eventsArriveInTimestampOrderWithTheirHandles() throws Exception {
    bothTimed();
    int tank = a.rti.registerObjectInstance(a.tank());
    EventRetractionHandle shot = a.rti.sendInteraction(a.shot(), a.noParameters(), TAG, at(3));
    EventRetractionHandle update = a.rti.updateAttributeValues(tank, a.values("Fuel"), TAG, at(2));
    EventRetractionHandle delete = a.rti.deleteObjectInstance(tank, TAG, at(4));
    a.rti.timeAdvanceRequestAvailable(at(10));

    b.rti.nextEventRequest(at(9));
    assertThat(b.hears("timeAdvanceGrant").arguments()).containsExactly(at(2));
    assertThat(b.hears("reflectAttributeValues").arguments()).endsWith(at(2), update);
    assertThat(b.rti.queryMinNextEventTime()).isEqualTo(at(3));
    b.rti.nextEventRequestAvailable(at(9));
    assertThat(b.hears("timeAdvanceGrant").arguments()).containsExactly(at(3));
    assertThat(b.hears("receiveInteraction").arguments()).endsWith(at(3), shot);
    b.rti.timeAdvanceRequest(at(9));
    assertThat(b.hears("removeObjectInstance").arguments())
        .containsExactly(tank, TAG, at(4), delete);
  }

  @Test
  void aFlushedEventIsRetractedByItsHandle() throws Exception {
    bothTimed();
    EventRetractionHandle shot = a.rti.sendInteraction(a.shot(), a.noParameters(), TAG, at(5));
    stage.settle();
    b.rti.flushQueueRequest(at(9));
    b.hears("receiveInteraction");
    a.rti.retract(shot);

    b.hears("timeAdvanceGrant");
    b.rti.flushQueueRequest(at(9));
    assertThat(b.hears("requestRetraction").arguments()).containsExactly(shot);
  }

  @Test
  void anEventInReceiveOrderHasNoTimeAndCannotBeRetracted() throws Exception {
    bothTimed();
    int receive = a.rti.getOrderingHandle("receive");
    int tank = a.rti.registerObjectInstance(a.tank());
    b.rti.enableAsynchronousDelivery();
    a.rti.changeInteractionOrderType(a.shot(), receive);
    a.rti.changeAttributeOrderType(tank, a.attributes("Fuel"), receive);
    EventRetractionHandle shot = a.rti.sendInteraction(a.shot(), a.noParameters(), TAG, at(5));
    a.rti.updateAttributeValues(tank, a.values("Fuel"), TAG, at(5));

    assertThat(b.hears("receiveInteraction").arguments()).hasSize(3);
    assertThat(b.hears("reflectAttributeValues").get(ReflectedAttributes.class).getOrderType(0))
        .isEqualTo(receive);
    refuses(InvalidRetractionHandle.class, () -> a.rti.retract(shot));
    b.rti.disableAsynchronousDelivery();
    refuses(AsynchronousDeliveryAlreadyDisabled.class, b.rti::disableAsynchronousDelivery);
  }

  @Test
  void regulationStartsAtTheTimeAskedFor() throws Exception {
    a.rti.enableTimeRegulation(at(100), new DoubleTimeInterval(1));
    a.rti.enableTimeConstrained();

    assertThat(a.hears("timeRegulationEnabled").arguments()).containsExactly(at(100));
    a.hears("timeConstrainedEnabled");
    stage.settle();
    assertThat(a.heard("timeAdvanceGrant")).isEmpty();
    assertThat(a.rti.queryFederateTime()).isEqualTo(at(100));
    assertThat(b.rti.queryLBTS()).isEqualTo(at(101));
    assertThat(a.rti.queryLBTS().isFinal()).isTrue();
  }

  @Test
  void aLookaheadMayChangeAtAnyTime() throws Exception {
    a.rti.modifyLookahead(new DoubleTimeInterval(7));
    assertThat(a.rti.queryLookahead()).isEqualTo(new DoubleTimeInterval(7));
    a.enableTime();
    a.rti.timeAdvanceRequest(at(2));
    a.rti.modifyLookahead(new DoubleTimeInterval(3));
    a.hears("timeAdvanceGrant");

    assertThat(a.rti.queryLookahead()).isEqualTo(new DoubleTimeInterval(3));
    refuses(InvalidLookahead.class, () -> b.rti.modifyLookahead(new DoubleTimeInterval(-1)));
  }

  @Test
  void aTimeChangedAfterTheCallChangesNothing() throws Exception {
    DoubleTime reused = at(5);
    a.rti.timeAdvanceRequest(reused);
    reused.setTime(50);

    assertThat(a.hears("timeAdvanceGrant").arguments()).containsExactly(at(5));
  }

  @Test
  void mistakesThrowThe13Exceptions() throws Exception {
    a.rti.publishInteractionClass(a.shot());
    a.enableTime();
    a.rti.timeAdvanceRequest(at(5));
    refuses(TimeAdvanceAlreadyInProgress.class, () -> a.rti.nextEventRequest(at(6)));
    a.hears("timeAdvanceGrant");
    refuses(FederationTimeAlreadyPassed.class, () -> a.rti.timeAdvanceRequest(at(4)));
    refuses(InvalidFederationTime.class, () -> a.rti.timeAdvanceRequest(null));
    refuses(InvalidFederationTime.class, () -> a.rti.timeAdvanceRequest(at(Double.NaN)));
    refuses(
        InvalidFederationTime.class,
        () -> a.rti.sendInteraction(a.shot(), a.noParameters(), TAG, at(5.5)));
    refuses(TimeRegulationAlreadyEnabled.class, a::enableTime);
    a.rti.disableTimeRegulation();
    a.rti.disableTimeConstrained();
    refuses(TimeRegulationWasNotEnabled.class, a.rti::disableTimeRegulation);
    refuses(TimeConstrainedWasNotEnabled.class, a.rti::disableTimeConstrained);
    b.rti.enableTimeConstrained();
    refuses(EnableTimeConstrainedPending.class, () -> b.rti.timeAdvanceRequest(at(1)));
  }
}
