package org.tactus.rti.clock;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;

/**
 * The least timestamp that may still be sent or arrive.
 *
 * @param strict whether {@code time} itself is ruled out, which makes zero lookahead exact
 */
public record Bound(LogicalTime<?, ?> time, boolean strict) implements Comparable<Bound> {
  public boolean admits(LogicalTime<?, ?> timestamp) {
    int order = TimeType.compare(timestamp, time);
    return order > 0 || (order == 0 && !strict);
  }

  /** The lower bound, where null is no bound at all. */
  public Bound min(@Nullable Bound other) {
    return other == null || compareTo(other) <= 0 ? this : other;
  }

  /** The higher bound, or this one if there is no other. */
  public Bound max(@Nullable Bound other) {
    return other == null || compareTo(other) >= 0 ? this : other;
  }

  /** Whether one GALT is above another, where null is unbounded. */
  public static boolean rises(@Nullable Bound from, @Nullable Bound to) {
    return from != null && (to == null || to.compareTo(from) > 0);
  }

  @Override
  public int compareTo(Bound other) {
    int order = TimeType.compare(time, other.time);
    return order != 0 ? order : Boolean.compare(strict, other.strict);
  }

  @Override
  public String toString() {
    return (strict ? "after " : "at or after ") + time;
  }
}
