package org.tactus.examples.optimistic;

import java.util.List;
import java.util.SplittableRandom;

/** How a federate of a mixed federation advances. */
enum Role {
  OPTIMISTIC,
  OPTIMISTIC_FLUSHING,
  /** Handles several events after each flush, whatever the grant, where the model can. */
  OPTIMISTIC_BATCHING,
  OPTIMISTIC_STEPPED,
  CONSERVATIVE,
  STEPPED;

  /** The first two are optimistic, so that a cascade is possible. Half the rest are not. */
  static Role draw(int index, SplittableRandom random) {
    List<Role> optimistic =
        List.of(
            OPTIMISTIC, OPTIMISTIC, OPTIMISTIC_FLUSHING, OPTIMISTIC_BATCHING, OPTIMISTIC_STEPPED);
    if (index < 2 || random.nextInt(3) == 0) {
      return optimistic.get(random.nextInt(optimistic.size()));
    }
    return random.nextBoolean() ? CONSERVATIVE : STEPPED;
  }

  boolean isOptimistic() {
    return this != CONSERVATIVE && this != STEPPED;
  }

  boolean isFlushing() {
    return this == OPTIMISTIC_FLUSHING || this == OPTIMISTIC_BATCHING;
  }

  boolean isStepped() {
    return this == STEPPED || this == OPTIMISTIC_STEPPED;
  }
}
