package org.tactus.rti.interest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.model.Dimension;

/** One federate's subscriptions to one attribute of a class, or to one interaction class. */
final class Topic {
  final List<Dimension> available;
  final Map<Long, Interest> byRegion = new LinkedHashMap<>();
  @Nullable Interest plain;

  /** How many regions hold each interest. Empty ones are left out, as they overlap nothing. */
  private final Map<Interest, Integer> tally = new LinkedHashMap<>();

  Topic(List<Dimension> available) {
    this.available = available;
  }

  boolean isEmpty() {
    return plain == null && byRegion.isEmpty();
  }

  /** Whether no default range applies, and each box has a range in every available dimension. */
  boolean isSpannedBy(List<Box> boxes) {
    for (Dimension dimension : available) {
      for (Box box : boxes) {
        if (dimension.hasDefaultRange() || box.range(dimension.id()) == null) {
          return false;
        }
      }
    }
    return true;
  }

  /** Sets or, with null, ends the subscription through one region. */
  void set(long region, Box box, @Nullable Interest interest) {
    Interest old = interest == null ? byRegion.remove(region) : byRegion.put(region, interest);
    if (box.realized(available).ranges().isEmpty()) {
      return;
    }
    if (old != null) {
      tally.computeIfPresent(old, (kind, count) -> count == 1 ? null : count - 1);
    }
    if (interest != null) {
      tally.merge(interest, 1, Integer::sum);
    }
  }

  /** The strongest interest that the default region meets. */
  @Nullable Interest overall() {
    if (tally.isEmpty()) {
      return plain;
    }
    Interest best = plain;
    for (Interest interest : tally.keySet()) {
      best = interest.stronger(best);
    }
    return best;
  }

  /** The highest rate of any subscription, passive ones too. */
  double rate() {
    double rate = plain == null ? 0 : plain.rate();
    for (Interest interest : tally.keySet()) {
      rate = Math.max(rate, interest.rate());
    }
    return rate;
  }
}
