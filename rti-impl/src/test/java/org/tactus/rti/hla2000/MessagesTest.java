package org.tactus.rti.hla2000;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516.InteractionClassHandle;
import hla.rti1516.LogicalTime;
import hla.rti1516.MessageRetractionHandle;
import hla.rti1516.ObjectInstanceHandle;
import hla.rti1516.OrderType;
import hla.rti1516.ParameterHandleValueMap;
import hla.rti1516.RTIexception;
import hla.rti1516.RegionHandleSet;
import hla.rti1516.TimeConstrainedIsNotEnabled;
import hla.rti1516.TimeQueryReturn;
import hla.rti1516.TransportationType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.portico.impl.hla1516.types.DoubleTime;
import org.portico.impl.hla1516.types.DoubleTimeInterval;
import org.tactus.rti.adapter.Member;
import org.tactus.rti.adapter.Member.Heard;
import org.tactus.rti.adapter.Member2000;
import org.tactus.rti.adapter.Scenarios;

class MessagesTest extends Scenarios {
  private static final byte[] TAG = Member.TAG;

  private final Member2000 a = stage.enter(new Member2000(stage));
  private final Member2000 b = stage.enter(new Member2000(stage));

  private final ObjectInstanceHandle tank;

  MessagesTest() throws Exception {
    a.declare(0);
    a.rti.publishObjectClassAttributes(a.tank(), a.attributes("Position"));
    b.declare(0);
    b.rti.subscribeObjectClassAttributesWithRegions(b.tank(), b.positionIn(b.regions(0, 10)));
    b.rti.subscribeInteractionClass(b.rti.getInteractionClassHandle("HLAinteractionRoot"));
    tank = a.rti.registerObjectInstance(a.tank());
    a.rti.associateRegionsForUpdates(tank, a.positionIn(a.regions(3, 4)));
    stage.settle();
  }

  private static DoubleTime at(double time) {
    return new DoubleTime(time);
  }

  /** Sends an update and an interaction with regions, and then one of each that can have none. */
  private void sendFour(LogicalTime time) throws RTIexception {
    InteractionClassHandle root = a.rti.getInteractionClassHandle("HLAinteractionRoot");
    ParameterHandleValueMap none = a.rti.getParameterHandleValueMapFactory().create(0);
    a.rti.publishInteractionClass(root);
    a.rti.changeInteractionOrderType(root, OrderType.TIMESTAMP);
    if (time == null) {
      a.rti.updateAttributeValues(tank, a.values("Position", TAG), TAG);
      a.rti.sendInteractionWithRegions(a.shot(), a.target(TAG), a.regions(3, 4), TAG);
      a.rti.updateAttributeValues(tank, a.values("Fuel", TAG), TAG);
      a.rti.sendInteraction(root, none, TAG);
    } else {
      a.rti.updateAttributeValues(tank, a.values("Position", TAG), TAG, time);
      a.rti.sendInteractionWithRegions(a.shot(), a.target(TAG), a.regions(3, 4), TAG, time);
      a.rti.updateAttributeValues(tank, a.values("Fuel", TAG), TAG, time);
      a.rti.sendInteraction(root, none, TAG, time);
    }
  }

  /** Checks the arguments that follow the tag, but for the retraction handle and the regions. */
  private void expectFour(boolean retractable, Object... arguments) throws Exception {
    for (boolean regions : List.of(true, false)) {
      for (String name : List.of("reflectAttributeValues", "receiveInteraction")) {
        Heard heard = b.hears(name);
        assertThat((byte[]) heard.arguments().get(2)).isEqualTo(TAG);
        assertThat(heard.arguments().subList(3, 3 + arguments.length)).containsExactly(arguments);
        assertThat(heard.get(RegionHandleSet.class) != null).isEqualTo(regions);
        assertThat(heard.get(MessageRetractionHandle.class) != null).isEqualTo(retractable);
      }
    }
  }

  @Test
  void messagesWithNoTimeUseTheShortOverloads() throws Exception {
    sendFour(null);

    expectFour(false, OrderType.RECEIVE, TransportationType.HLA_RELIABLE);
  }

  @Test
  void aTimeFromASenderThatDoesNotRegulateComesWithNoHandle() throws Exception {
    sendFour(at(2));
    assertThat(a.rti.deleteObjectInstance(tank, TAG, at(3)).retractionHandleIsValid).isFalse();

    expectFour(false, OrderType.RECEIVE, TransportationType.HLA_RELIABLE, at(2), OrderType.RECEIVE);
    assertThat(b.hears("removeObjectInstance").arguments())
        .endsWith(OrderType.RECEIVE, at(3), OrderType.RECEIVE);
  }

  @Test
  void timestampOrderComesWithAHandle() throws Exception {
    a.enableTime();
    b.enableTime();
    sendFour(at(2));
    MessageRetractionHandle deletion = a.rti.deleteObjectInstance(tank, TAG, at(3)).handle;
    a.rti.timeAdvanceRequestAvailable(at(10));
    b.rti.nextMessageRequest(at(9));

    expectFour(
        true, OrderType.TIMESTAMP, TransportationType.HLA_RELIABLE, at(2), OrderType.TIMESTAMP);
    assertThat(b.hears("timeAdvanceGrant").arguments()).containsExactly(at(2));
    assertThat(b.rti.queryLITS()).isEqualTo(new TimeQueryReturn(true, at(3)));
    b.rti.nextMessageRequestAvailable(at(9));
    assertThat(b.hears("removeObjectInstance").arguments()).endsWith(deletion);
  }

  @Test
  void aFlushedMessageIsRetracted() throws Exception {
    a.enableTime();
    b.enableTime();
    MessageRetractionHandle shot =
        a.rti.sendInteraction(a.shot(), a.target(TAG), TAG, at(5)).handle;
    stage.settle();
    b.rti.flushQueueRequest(at(9));
    b.hears("timeAdvanceGrant");
    a.rti.retract(shot);
    b.rti.flushQueueRequest(at(9));

    assertThat(b.hears("requestRetraction").arguments()).containsExactly(shot);
  }

  @Test
  void orderAndTransportationChange() throws Exception {
    a.enableTime();
    b.enableTime();
    b.rti.enableAsynchronousDelivery();
    a.rti.changeAttributeOrderType(tank, a.attributes("Fuel"), OrderType.RECEIVE);
    a.rti.changeAttributeTransportationType(
        tank, a.attributes("Fuel"), TransportationType.HLA_BEST_EFFORT);
    a.rti.changeInteractionTransportationType(a.shot(), TransportationType.HLA_BEST_EFFORT);
    stage.settle();
    a.rti.updateAttributeValues(tank, a.values("Fuel", TAG), TAG, at(5));
    a.rti.sendInteraction(a.shot(), a.target(TAG), TAG);

    assertThat(b.hears("reflectAttributeValues").arguments())
        .containsSequence(OrderType.RECEIVE, TransportationType.HLA_BEST_EFFORT);
    assertThat(b.hears("receiveInteraction").arguments())
        .contains(TransportationType.HLA_BEST_EFFORT);
    b.rti.disableAsynchronousDelivery();
  }

  @Test
  void timeIsQueriedInTheFederatesOwnType() throws Exception {
    assertThat(b.rti.queryGALT().timeIsValid).isFalse();
    a.enableTime();
    a.rti.modifyLookahead(new DoubleTimeInterval(2));
    a.rti.timeAdvanceRequest(at(4));
    a.hears("timeAdvanceGrant");
    stage.settle();

    assertThat(List.of(a.rti.queryLogicalTime(), a.rti.queryLookahead(), b.rti.queryGALT().time))
        .containsExactly(at(4), new DoubleTimeInterval(2), at(6));
    a.rti.disableTimeRegulation();
    a.rti.disableTimeConstrained();
    refuses(TimeConstrainedIsNotEnabled.class, a.rti::disableTimeConstrained);
  }
}
