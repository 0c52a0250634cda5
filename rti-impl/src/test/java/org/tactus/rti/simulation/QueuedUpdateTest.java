package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.RegionSet;

/** An update that waits in a queue is judged by where its subscriber's region is at delivery. */
@SuppressWarnings("rawtypes")
class QueuedUpdateTest {
  private static final class Listener extends Actor {
    int reflections;

    Listener(Network network) throws RTIexception {
      super(network);
    }

    @Override
    public void reflectAttributeValues(
        ObjectInstanceHandle instance,
        AttributeHandleValueMap values,
        byte[] tag,
        OrderType order,
        TransportationTypeHandle way,
        LogicalTime time,
        OrderType received,
        MessageRetractionHandle retraction,
        SupplementalReflectInfo info) {
      reflections++;
    }
  }

  @ParameterizedTest
  @CsvSource({"0,false,1", "5,false,1", "50,false,0", "5,true,1", "50,true,0"})
  void theRegionMovesMeanwhile(long to, boolean restored, int reflections) throws RTIexception {
    Network network = new Network(1, new Network.Disk());
    Actor sender = new Actor(network);
    Listener listener = new Listener(network);
    List<Actor> both = List.of(sender, listener);
    sender.join("sender", Actor.INTEGER);
    listener.join("listener", null);
    RegionHandle view = region(listener);
    listener.rti.subscribeObjectClassAttributesWithRegions(listener.unit, pairs(listener, view));
    listener.rti.enableTimeConstrained();
    sender.rti.enableTimeRegulation(sender.interval(1));
    sender.rti.publishObjectClassAttributes(sender.unit, sender.setOf(sender.attributes));
    ObjectInstanceHandle unit =
        sender.rti.registerObjectInstanceWithRegions(sender.unit, pairs(sender, region(sender)));
    Actor.settle(network, both);
    AttributeHandleValueMap values = sender.rti.getAttributeHandleValueMapFactory().create(1);
    values.put(sender.attributes.get(0), new byte[1]);
    sender.rti.updateAttributeValues(unit, values, null, sender.time(10));
    Actor.settle(network, both);

    move(listener, view, to);
    listener.rti.timeAdvanceRequest(listener.time(10));
    if (restored) {

      sender.rti.requestFederationSave("queued");
      Actor.settle(network, both);
      sender.rti.requestFederationRestore("queued");
      Actor.settle(network, both);
      assertThat(listener.results).isEqualTo(2);
      assertThat(listener.failure).isNull();
    }
    assertThat(listener.reflections).isZero();
    sender.rti.disableTimeRegulation();
    Actor.settle(network, both);

    assertThat(listener.reflections).isEqualTo(reflections);
  }

  private static RegionHandle region(Actor actor) throws RTIexception {
    DimensionSet dimensions = new DimensionSet();
    dimensions.add(actor.dimensions.get(1));
    RegionHandle region = actor.rti.createRegion(dimensions);
    move(actor, region, 0);
    return region;
  }

  private static void move(Actor actor, RegionHandle region, long to) throws RTIexception {
    actor.rti.setRangeBounds(region, actor.dimensions.get(1), new RangeBounds(to, to + 10));
    actor.rti.commitRegionModifications(setOf(region));
  }

  private static AttributeSetRegionSetPairList pairs(Actor actor, RegionHandle region)
      throws RTIexception {
    AttributeSetRegionSetPairList pairs =
        actor.rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(actor.setOf(actor.attributes), setOf(region)));
    return pairs;
  }

  private static RegionHandleSet setOf(RegionHandle region) {
    RegionHandleSet set = new RegionSet();
    set.add(region);
    return set;
  }
}
