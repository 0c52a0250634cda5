package org.tactus.rti.interest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A search that visits too much is only slow, so no federate would notice it. */
class RegionIndexTest {
  @Test
  void aSearchVisitsExactlyTheOverlappingRegionsOfTheWantedDimensions() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      RegionIndex index = new RegionIndex();
      Map<Long, Box> boxes = new HashMap<>();
      index.add(-1, new Box(List.of(new Range(9, 0, 1))));
      for (int move = 0; move < 500; move++) {
        long region = random.nextInt(100);
        Box box = box(random);
        Box old = boxes.put(region, box);
        if (old != null) {
          index.remove(region, old);
        }
        index.add(region, box);

        Box sent = box(random);
        List<Long> visited = new ArrayList<>();
        index.forEachNear(sent, dimension -> dimension != 9, visited::add);
        assertThat(visited)
            .as("seed %d", seed)
            .containsExactlyInAnyOrderElementsOf(
                boxes.keySet().stream().filter(id -> boxes.get(id).overlaps(sent)).toList());
      }
    }
  }

  @Test
  void aCrowdedCellLosesOnlyTheRegionsThatAreRemoved() {
    Box box = new Box(List.of(new Range(1, 0, 5), new Range(2, 0, 5)));
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      RegionIndex index = new RegionIndex();
      Set<Long> present = new HashSet<>();
      for (int move = 0; move < 1000; move++) {
        long region = random.nextInt(40 + 30 * seed);
        if (present.add(region)) {
          index.add(region, box);
        } else {
          present.remove(region);
          index.remove(region, box);
        }
        List<Long> visited = new ArrayList<>();
        index.forEachNear(box, visited::add);
        visited.sort(null);
        assertThat(visited).as("seed %d", seed).isEqualTo(present.stream().sorted().toList());
      }
    }
  }

  private static Box box(Random random) {
    return new Box(List.of(range(1, random), range(2, random)));
  }

  private static Range range(int dimension, Random random) {
    int lower = random.nextInt(40);
    return new Range(dimension, lower, lower + 1 + random.nextInt(9));
  }
}
