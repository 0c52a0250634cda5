package org.tactus.rti.hla13;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti.RTIexception;
import hla.rti.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tactus.rti.adapter.Member13;
import org.tactus.rti.adapter.Stage;

/**
 * Random regions, subscriptions, associations and sends, against a matcher that compares every pair
 * of extents by the rules of 1.3. A failure names its seed; -Dtactus.seeds runs more.
 */
class RoutingSpacePropertyTest {
  private static final int SEEDS = Integer.getInteger("tactus.seeds", 20);
  private static final int STEPS = 100;
  private static final Map<String, List<String>> DIMENSIONS =
      Map.of("Geo", List.of("X", "Y"), "Band", List.of("X"));
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of("Geo", List.of("Position", "Heading"), "Band", List.of("Radio"));
  private static final Map<String, String> INTERACTIONS = Map.of("Geo", "Shot", "Band", "Call");
  private static final List<String> ALL = List.of("Position", "Heading", "Radio");

  private record Range(long lower, long upper) {
    boolean meets(Range other) {
      return lower == other.lower || (lower < other.upper && other.lower < upper);
    }
  }

  /** A region, and what the matcher knows of it. */
  private static final class Zone {
    private final Member13 owner;
    private final String space;
    private final Region region;
    private final List<List<Range>> extents = new ArrayList<>();
    private List<String> attributes = List.of();
    private boolean interaction;

    Zone(Member13 owner, String space, Random random) throws RTIexception {
      this.owner = owner;
      this.space = space;
      region =
          owner.rti.createRegion(owner.rti.getRoutingSpaceHandle(space), 1 + random.nextInt(3));
      move(random);
    }

    void move(Random random) throws RTIexception {
      extents.clear();
      for (int extent = 0; extent < region.getNumberOfExtents(); extent++) {
        extents.add(new ArrayList<>());
        for (String name : DIMENSIONS.get(space)) {
          long lower = random.nextInt(10);
          Range range =
              new Range(
                  lower,
                  random.nextInt(10) == 0
                      ? owner.factory.getMaxExtent()
                      : lower + random.nextInt(4));
          int dimension = owner.rti.getDimensionHandle(name, region.getSpaceHandle());
          region.setRangeLowerBound(extent, dimension, range.lower());
          region.setRangeUpperBound(extent, dimension, range.upper());
          extents.get(extent).add(range);
        }
      }
      owner.rti.notifyOfRegionModification(region);
    }

    /** Null is the default region, which covers its space. */
    boolean overlaps(Zone other) {
      return other == null
          || (space.equals(other.space)
              && extents.stream()
                  .anyMatch(
                      mine ->
                          other.extents.stream()
                              .anyMatch(
                                  theirs ->
                                      IntStream.range(0, mine.size())
                                          .allMatch(i -> mine.get(i).meets(theirs.get(i))))));
    }

    int interactionClass() throws RTIexception {
      return owner.rti.getInteractionClassHandle(INTERACTIONS.get(space));
    }

    List<String> someAttributes(Random random) {
      return ATTRIBUTES.get(space).stream().filter(name -> random.nextInt(3) > 0).toList();
    }
  }

  private int delivered;
  private int withheld;

  @Test
  void deliveriesEqualThoseOfABruteForceMatcher() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      try (Stage stage = new Stage()) {
        run(stage, seed);
      }
    }
    assertThat(Math.min(delivered, withheld)).as("the rarer outcome").isGreaterThan(10 * SEEDS);
  }

  private void run(Stage stage, int seed) throws Exception {
    Random random = new Random(seed);
    Member13 sender = stage.enter(new Member13(stage));
    Member13 receiver = stage.enter(new Member13(stage));
    List<Zone> sending = new ArrayList<>();
    List<Zone> listening = new ArrayList<>();
    for (String space : List.of("Geo", "Geo", "Geo", "Band", "Band")) {
      sending.add(new Zone(sender, space, random));
      listening.add(new Zone(receiver, space, random));
    }
    sender.rti.publishObjectClass(sender.tank(), sender.attributes(ALL.toArray(String[]::new)));
    int tank = sender.rti.registerObjectInstance(sender.tank());
    Map<String, Zone> associated = new HashMap<>();

    for (int step = 0; step < STEPS; step++) {
      Zone from = sending.get(random.nextInt(sending.size()));
      Zone to = listening.get(random.nextInt(listening.size()));
      String where = "seed " + seed + ", step " + step;
      switch (random.nextInt(7)) {
        case 0 -> from.move(random);
        case 1 -> to.move(random);
        case 2 -> {
          to.attributes = to.someAttributes(random);
          receiver.rti.subscribeObjectClassAttributesWithRegion(
              receiver.tank(),
              to.region,
              receiver.attributes(to.attributes.toArray(String[]::new)));
        }
        case 3 -> {
          to.interaction = !to.interaction;
          if (to.interaction) {
            receiver.rti.subscribeInteractionClassWithRegion(to.interactionClass(), to.region);
          } else {
            receiver.rti.unsubscribeInteractionClassWithRegion(to.interactionClass(), to.region);
          }
        }
        case 4 -> {
          List<String> names = from.someAttributes(random);
          associated.values().removeIf(from::equals);
          names.forEach(name -> associated.put(name, from));
          sender.rti.associateRegionForUpdates(
              from.region, tank, sender.attributes(names.toArray(String[]::new)));
        }
        case 5 -> {
          stage.settle();
          sender.rti.updateAttributeValues(tank, sender.values(ALL.toArray(String[]::new)), null);
          List<String> expected =
              ALL.stream()
                  .filter(
                      name ->
                          tally(
                              listening.stream()
                                  .anyMatch(
                                      zone ->
                                          zone.attributes.contains(name)
                                              && zone.overlaps(associated.get(name)))))
                  .toList();
          assertThat(receiver.reflected()).as(where).containsExactlyInAnyOrderElementsOf(expected);
        }
        default -> {
          stage.settle();
          sender.rti.publishInteractionClass(from.interactionClass());
          sender.rti.sendInteractionWithRegion(
              from.interactionClass(), sender.noParameters(), null, from.region);
          stage.settle();
          boolean expected =
              tally(listening.stream().anyMatch(zone -> zone.interaction && zone.overlaps(from)));
          assertThat(receiver.heard("receiveInteraction")).as(where).hasSize(expected ? 1 : 0);
        }
      }
    }
  }

  private boolean tally(boolean overlap) {
    if (overlap) {
      delivered++;
    } else {
      withheld++;
    }
    return overlap;
  }
}
