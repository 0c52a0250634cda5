package org.tactus.plus.normalization;

import hla.rti1516e.RangeBounds;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Maps the values of an enumeration onto a dimension's points. */
public final class EnumeratedNormalizer<T> {
  private final Map<T, Long> points = new LinkedHashMap<>();

  private EnumeratedNormalizer(List<? extends Collection<T>> groups, long upperBound) {
    if (groups.isEmpty() || groups.size() > upperBound) {
      throw new IllegalArgumentException(
          "A dimension with upper bound %s cannot tell %s values or sets apart"
              .formatted(upperBound, groups.size()));
    }
    Normalizer spread = Normalizer.linear(0, Math.max(groups.size() - 1, 1), upperBound);
    for (int i = 0; i < groups.size(); i++) {
      for (T value : groups.get(i)) {
        if (points.put(value, spread.point(i)) != null) {
          throw new IllegalArgumentException(value + " is listed twice");
        }
      }
    }
  }

  /** Linear enumerated: spreads the values evenly over the dimension, in their order. */
  public static <T> EnumeratedNormalizer<T> linear(List<T> values, long upperBound) {
    return new EnumeratedNormalizer<>(values.stream().map(List::of).toList(), upperBound);
  }

  /** Enumerated set: the values of each set share one point, and the sets are spread evenly. */
  public static <T> EnumeratedNormalizer<T> ofSets(List<Set<T>> sets, long upperBound) {
    return new EnumeratedNormalizer<>(sets, upperBound);
  }

  /** Returns a value's point. */
  public long point(T value) {
    Long point = points.get(value);
    if (point == null) {
      throw new IllegalArgumentException(value + " is not one of " + points.keySet());
    }
    return point;
  }

  /** Returns the range that holds just a value's point. */
  public RangeBounds range(T value) {
    return new RangeBounds(point(value), point(value) + 1);
  }
}
