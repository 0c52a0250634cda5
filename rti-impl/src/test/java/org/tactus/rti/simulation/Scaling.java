package org.tactus.rti.simulation;

import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.tactus.rti.handle.DimensionSet;
import org.tactus.rti.handle.RegionSet;

/**
 * Measures what one time advance costs as a federation grows, with no links or threads in the way.
 * Its main method prints the table in docs/performance.md.
 */
@SuppressWarnings("rawtypes")
public final class Scaling {
  /** What the federates do. Each sends one event to its neighbour before each advance. */
  enum Load {
    /** All take the same time step. */
    STEPS,
    /** Each asks for its next message, and passes it on a random time later. */
    EVENTS
  }

  record Cost(double messagesPerAdvance, double executiveNs, double federateNs) {}

  private static final long LOOKAHEAD = 1000;

  private final class Node extends Actor {
    RegionHandleSet neighbour;
    long now;
    int events = 1;
    boolean waiting;

    Node() throws RTIexception {
      super(network);
    }

    void advance() throws RTIexception {
      for (; events > 0; events--) {
        long delay = load == Load.STEPS ? 0 : network.random.nextInt(1_000_000);
        rti.sendInteractionWithRegions(event, null, neighbour, null, time(now + LOOKAHEAD + delay));
      }
      waiting = true;
      advances++;
      if (load == Load.STEPS) {
        rti.timeAdvanceRequest(time(now + LOOKAHEAD));
      } else {
        rti.nextMessageRequest(time(Long.MAX_VALUE / 2));
      }
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
      now = (long) ticks(time);
      waiting = false;
    }

    @Override
    public void receiveInteraction(
        InteractionClassHandle type,
        ParameterHandleValueMap values,
        byte[] tag,
        OrderType sent,
        TransportationTypeHandle way,
        LogicalTime time,
        OrderType received,
        MessageRetractionHandle retraction,
        SupplementalReceiveInfo info) {
      events++;
    }
  }

  private final Network network = new Network(1, new Network.Disk());
  private final List<Node> nodes = new ArrayList<>();
  private final Load load;
  private long advances;

  Scaling(int size, Load load) throws RTIexception {
    this.load = load;
    network.orderly = true;
    for (int i = 0; i < size; i++) {
      Node node = new Node();
      node.join("node" + i, i == 0 ? Actor.INTEGER : null);
      node.rti.publishInteractionClass(node.event);
      node.rti.subscribeInteractionClassWithRegions(node.event, address(node, i));
      node.neighbour = address(node, (i + 1) % size);
      node.rti.enableTimeRegulation(node.interval(LOOKAHEAD));
      nodes.add(node);
    }
    for (Node node : nodes) {
      node.rti.enableTimeConstrained();
    }
    Actor.settle(network, nodes);
    for (Node node : nodes) {
      node.advance();
    }
  }

  /**
   * Runs each size alone, and then as many federations of it as make a thousand federates. Those
   * fill the caches alike at every size, which leaves only what the algorithms add.
   */
  public static void main(String[] args) throws RTIexception {
    System.out.println(
        "load\tfederations\tfederates\tmessages\texecutive ns\tfederate ns (for each advance)");
    for (Load load : Load.values()) {
      new Scaling(30, load).measure(300_000);
      for (int[] shape : new int[][] {{1, 10}, {1, 100}, {1, 1000}, {10, 100}, {100, 10}}) {
        List<Scaling> federations = new ArrayList<>();
        while (federations.size() < shape[0]) {
          federations.add(new Scaling(shape[1], load));
        }
        measure(federations, 300_000);
        Cost cost = measure(federations, 600_000);
        System.out.printf(
            "%s\t%d\t%d\t%.2f\t%.0f\t%.0f%n",
            load,
            shape[0],
            shape[1],
            cost.messagesPerAdvance(),
            cost.executiveNs(),
            cost.federateNs());
      }
    }
  }

  Cost measure(int count) throws RTIexception {
    return measure(List.of(this), count);
  }

  /** Runs federations side by side for some advances in all. */
  private static Cost measure(List<Scaling> federations, int count) throws RTIexception {
    long made = 0;
    long messages = -federations.stream().mapToLong(each -> each.network.messages).sum();
    long executiveNs = 0;
    long federateNs = 0;
    while (made < count) {
      long startNs = System.nanoTime();
      federations.forEach(each -> each.network.step());
      long middleNs = System.nanoTime();
      for (Scaling each : federations) {
        made += each.runFederates();
      }
      executiveNs += middleNs - startNs;
      federateNs += System.nanoTime() - middleNs;
    }
    messages += federations.stream().mapToLong(each -> each.network.messages).sum();
    return new Cost(
        (double) messages / (double) made,
        (double) executiveNs / (double) made,
        (double) federateNs / (double) made);
  }

  /** Runs those that have mail, as only those would wake, and returns their count of advances. */
  private long runFederates() throws RTIexception {
    long before = advances;
    Actor.check(!network.mailed.isEmpty(), "deadlock");
    for (Network.Wire wire = network.mailed.poll(); wire != null; wire = network.mailed.poll()) {
      Node node = nodes.get(wire.number - 1);
      while (node.rti.evokeCallback(0) || !node.waiting) {
        if (!node.waiting) {
          node.advance();
        }
      }
    }
    return advances - before;
  }

  private static RegionHandleSet address(Node node, int index) throws RTIexception {
    DimensionHandleSet both = new DimensionSet();
    both.addAll(node.dimensions);
    RegionHandle region = node.rti.createRegion(both);
    int[] place = {index % 100, index / 100};
    for (int i = 0; i < place.length; i++) {
      node.rti.setRangeBounds(
          region, node.dimensions.get(i), new RangeBounds(place[i], place[i] + 1));
    }
    RegionHandleSet set = new RegionSet();
    set.add(region);
    node.rti.commitRegionModifications(set);
    return set;
  }
}
