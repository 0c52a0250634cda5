package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tactus.rti.handle.AttributeValues;

/** Replays one federate's real traffic with damage, among federates that behave. */
class BadFrameTest {
  @RegisterExtension final QuietLog log = new QuietLog();

  @Test
  void aBadFrameCostsOnlyItsSendersLink() throws RTIexception {
    List<byte[]> traffic = record();
    int[] closed = {0};
    Seeds.eachFrugally(
        600,
        seed -> {
          Network network = new Network(seed, new Network.Disk());
          Actor bystander = bystander(network);
          Network.Wire faulty = network.open();
          int first = network.random.nextInt(traffic.size());
          for (int i = 0; i < traffic.size(); i++) {
            boolean damaged = i == first || (i > first && network.random.nextInt(8) == 0);
            faulty.push(damaged ? Mutations.of(traffic.get(i), network.random) : traffic.get(i));
          }
          while (!faulty.up.isEmpty()) {
            network.step();
          }
          closed[0] += faulty.failure == null ? 0 : 1;
          faulty.close();
          bystander.rti.timeAdvanceRequest(bystander.time(1000));
          Actor.settle(network, List.of(bystander));

          assertThat(Actor.ticks(bystander.rti.queryLogicalTime())).isEqualTo(1000);
          bystander.rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
          bystander.rti.destroyFederationExecution(Actor.FEDERATION);
        });
    assertThat(closed[0]).isPositive();
  }

  /** A federate that hears everything, and owns an instance for the other to ask about. */
  private static Actor bystander(Network network) throws RTIexception {
    Actor actor = new Actor(network);
    actor.join("bystander", Actor.INTEGER);
    actor.rti.subscribeInteractionClass(actor.event);
    actor.rti.subscribeObjectClassAttributes(actor.unit, actor.setOf(actor.attributes));
    actor.rti.publishObjectClassAttributes(actor.unit, actor.setOf(actor.attributes));
    actor.rti.registerObjectInstance(actor.unit);
    actor.rti.enableAttributeScopeAdvisorySwitch();
    actor.rti.enableAttributeRelevanceAdvisorySwitch();
    Actor.settle(network, List.of(actor));
    return actor;
  }

  private static List<byte[]> record() throws RTIexception {
    Network network = new Network(1, new Network.Disk());
    Actor bystander = bystander(network);
    FieldActor actor = new FieldActor(network);
    List<byte[]> traffic = new ArrayList<>();
    actor.wire.tap = traffic::add;
    actor.join("faulty", null);
    RTIambassador rti = actor.rti;
    rti.publishInteractionClass(actor.event);
    rti.publishObjectClassAttributes(actor.unit, actor.setOf(actor.attributes));
    rti.registerFederationSynchronizationPoint("point", Actor.tag(1));
    rti.reserveObjectInstanceName("name");
    rti.enableTimeRegulation(actor.interval(1));
    Actor.settle(network, List.of(actor, bystander));
    for (int step = 1; step <= 12; step++) {
      for (int i = 0; i < 8; i++) {
        actor.act();
      }
      ObjectInstanceHandle instance = rti.registerObjectInstance(actor.unit);
      AttributeHandleValueMap values = new AttributeValues();
      actor.attributes.forEach(attribute -> values.put(attribute, Actor.tag(1)));
      rti.updateAttributeValues(instance, values, null, actor.time(step + 2));
      rti.queryAttributeOwnership(instance, actor.attributes.get(0));
      rti.requestAttributeValueUpdate(actor.unit, actor.setOf(actor.attributes), null);
      rti.deleteObjectInstance(instance, null);
      rti.retract(
          rti.sendInteractionWithRegions(
                  actor.event, null, actor.someRegions(), null, actor.time(step + 5))
              .handle);
      rti.nextMessageRequest(actor.time(step));
      Actor.settle(network, List.of(actor, bystander));
    }
    return traffic;
  }
}
