package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A logical time of any type, with the arithmetic that the API's generics make awkward. */
@SuppressWarnings({"rawtypes", "unchecked"}) // The RTI takes and gives raw times of one type.
record Time(LogicalTime<?, ?> value) implements Comparable<Time> {
  /** The end time of the options, in the federation's time type. */
  static Time of(Object setting, LogicalTimeFactory<?, ?> factory) throws RTIinternalError {
    if (!(setting instanceof BigDecimal number)) {
      return new Time((LogicalTime<?, ?>) ofType(factory.makeInitial(), setting));
    } else if (factory instanceof HLAfloat64TimeFactory floats) {
      return new Time(floats.makeTime(number.doubleValue()));
    }
    return new Time(integers(factory).makeTime(whole(number)));
  }

  /** The window of the options, in the federation's time type. */
  static LogicalTimeInterval<?> interval(Object setting, LogicalTimeFactory<?, ?> factory)
      throws RTIinternalError {
    if (!(setting instanceof BigDecimal number)) {
      return (LogicalTimeInterval<?>) ofType(factory.makeZero(), setting);
    } else if (factory instanceof HLAfloat64TimeFactory floats) {
      return floats.makeInterval(number.doubleValue());
    }
    return integers(factory).makeInterval(whole(number));
  }

  @Override
  public int compareTo(Time other) {
    return ((LogicalTime) value).compareTo(other.value);
  }

  boolean isBefore(Time other) {
    return compareTo(other) < 0;
  }

  boolean isAt(Time other) {
    return compareTo(other) == 0;
  }

  Time min(@Nullable Time other) {
    return other != null && other.isBefore(this) ? other : this;
  }

  Time max(Time other) {
    return isBefore(other) ? other : this;
  }

  /** The sum, or {@code last} if that is past the end of time. */
  Time plus(LogicalTimeInterval<?> interval, Time last) {
    try {
      return new Time(((LogicalTime) value).add(interval));
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval e) {
      return last;
    }
  }

  /** The difference, or {@code floor} if that is more. */
  Time minus(LogicalTimeInterval<?> interval, Time floor) {
    try {
      return floor.max(new Time(((LogicalTime) value).subtract(interval)));
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval e) {
      return floor;
    }
  }

  @Override
  public String toString() {
    return value.toString();
  }

  private static long whole(BigDecimal number) {
    BigDecimal bounded = number.min(BigDecimal.valueOf(Long.MAX_VALUE)).max(BigDecimal.ZERO);
    long floor = bounded.longValue();
    return bounded.compareTo(BigDecimal.valueOf(floor)) > 0 ? floor + 1 : floor;
  }

  private static Object ofType(Object sample, Object setting) throws RTIinternalError {
    if (!sample.getClass().isInstance(setting)) {
      throw new RTIinternalError(
          "The end time or window " + setting + " is not a " + sample.getClass().getName());
    }
    return setting;
  }

  private static HLAinteger64TimeFactory integers(LogicalTimeFactory<?, ?> factory)
      throws RTIinternalError {
    if (factory instanceof HLAinteger64TimeFactory integers) {
      return integers;
    }
    throw new RTIinternalError(
        "A number cannot be turned into a time of type "
            + factory.getName()
            + ". Give RollbackOptions the end time and window as objects of that type");
  }
}
