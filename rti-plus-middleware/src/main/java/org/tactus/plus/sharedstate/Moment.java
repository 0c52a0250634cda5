package org.tactus.plus.sharedstate;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import org.jspecify.annotations.Nullable;

/** A logical time of any type. The API's raw types end here. */
@SuppressWarnings({"rawtypes", "unchecked"})
record Moment(LogicalTime<?, ?> value) implements Comparable<Moment> {
  @Override
  public int compareTo(Moment other) {
    return ((Comparable) value).compareTo(other.value);
  }

  boolean isBefore(Moment other) {
    return compareTo(other) < 0;
  }

  boolean isAfter(Moment other) {
    return compareTo(other) > 0;
  }

  boolean isAt(Moment other) {
    return compareTo(other) == 0;
  }

  /** The earlier of the two. Null stands for no limit. */
  Moment min(@Nullable Moment other) {
    return other != null && other.isBefore(this) ? other : this;
  }

  /** The later of the two. Null stands for no limit. */
  Moment max(@Nullable Moment other) {
    return other != null && other.isAfter(this) ? other : this;
  }

  /** This time plus the interval, or this time if the sum lies past the final time. */
  Moment plus(LogicalTimeInterval<?> interval) {
    try {
      return new Moment(((LogicalTime) value).add(interval));
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval pastFinal) {
      return this;
    }
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
