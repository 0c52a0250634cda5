package org.tactus.examples.jmh;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Region matching at equal density: half the regions are update regions with an instance each, and
 * half are subscribed, on a square map that grows with their number. A region meets about one
 * other.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
// A heap that still grows would add page faults, in a virtual machine the larger part of the cost.
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@State(Scope.Thread)
public class RegionsBenchmark {
  private static final long SIDE = 100;

  @Param({"1000", "10000", "100000"})
  public int regions;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<RegionHandleSet> sent = new ArrayList<>();
  private final List<RegionHandleSet> subscribed = new ArrayList<>();
  private final List<ObjectInstanceHandle> instances = new ArrayList<>();
  private Pair pair;
  private DimensionHandleSet map;
  private AttributeHandleValueMap values;
  private long mapSide;

  @Setup
  public void populate() throws RTIexception {
    pair = new Pair(new NullFederateAmbassador());
    RTIambassador sender = pair.sender;
    mapSide = (long) (SIDE * Math.sqrt(2.0 * regions));
    ObjectClassHandle unit = sender.getObjectClassHandle("Unit");
    AttributeHandle place = sender.getAttributeHandle(unit, "Place");
    AttributeHandleSet attributes = sender.getAttributeHandleSetFactory().create();
    attributes.add(place);
    map = sender.getAvailableDimensionsForClassAttribute(unit, place);
    values = sender.getAttributeHandleValueMapFactory().create(1);
    values.put(place, new byte[100]);
    sender.publishObjectClassAttributes(unit, attributes);
    for (int i = 0; i < regions / 2; i++) {
      pair.receiver.subscribeObjectClassAttributesWithRegions(
          unit, create(pair.receiver, attributes, subscribed));
      instances.add(
          sender.registerObjectInstanceWithRegions(unit, create(sender, attributes, sent)));
      pair.drain();
    }
  }

  @TearDown
  public void leave() throws RTIexception {
    pair.close();
  }

  @Benchmark
  public void commitUpdateRegion() throws RTIexception {
    move(pair.sender, sent.get(random.nextInt(sent.size())));
    pair.drain();
  }

  @Benchmark
  public void commitSubscriptionRegion() throws RTIexception {
    move(pair.receiver, subscribed.get(random.nextInt(subscribed.size())));
    pair.drain();
  }

  @Benchmark
  public void update() throws RTIexception {
    pair.sender.updateAttributeValues(
        instances.get(random.nextInt(instances.size())), values, null);
    pair.drain();
  }

  private AttributeSetRegionSetPairList create(
      RTIambassador rti, AttributeHandleSet attributes, List<RegionHandleSet> made)
      throws RTIexception {
    RegionHandleSet region = rti.getRegionHandleSetFactory().create();
    region.add(rti.createRegion(map));
    move(rti, region);
    made.add(region);
    AttributeSetRegionSetPairList pairs = rti.getAttributeSetRegionSetPairListFactory().create(1);
    pairs.add(new AttributeRegionAssociation(attributes, region));
    return pairs;
  }

  private void move(RTIambassador rti, RegionHandleSet region) throws RTIexception {
    for (DimensionHandle dimension : map) {
      long lower = random.nextLong(mapSide);
      rti.setRangeBounds(region.iterator().next(), dimension, new RangeBounds(lower, lower + SIDE));
    }
    rti.commitRegionModifications(region);
  }
}
