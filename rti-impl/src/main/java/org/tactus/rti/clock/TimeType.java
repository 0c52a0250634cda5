package org.tactus.rti.clock;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import hla.rti1516e.exceptions.InvalidLookahead;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;

/** A federation's logical time type. The unchecked casts that the standard API forces end here. */
@SuppressWarnings({"rawtypes", "unchecked"})
public final class TimeType {
  private final LogicalTimeFactory factory;
  private final LogicalTime initial;
  private final LogicalTime last;
  private final LogicalTimeInterval zero;
  private final LogicalTimeInterval epsilon;

  public TimeType(LogicalTimeFactory<?, ?> factory) {
    this.factory = factory;
    initial = factory.makeInitial();
    last = factory.makeFinal();
    zero = factory.makeZero();
    epsilon = factory.makeEpsilon();
  }

  @NotInlined
  public static int compare(LogicalTime<?, ?> a, LogicalTime<?, ?> b) {
    return ((LogicalTime) a).compareTo((LogicalTime) b);
  }

  public static int compare(LogicalTimeInterval<?> a, LogicalTimeInterval<?> b) {
    return ((LogicalTimeInterval) a).compareTo((LogicalTimeInterval) b);
  }

  /** The earlier of two times, of which the second may be absent. */
  public static LogicalTime<?, ?> min(LogicalTime<?, ?> a, @Nullable LogicalTime<?, ?> b) {
    return b == null || compare(a, b) <= 0 ? a : b;
  }

  public static LogicalTime<?, ?> max(LogicalTime<?, ?> a, LogicalTime<?, ?> b) {
    return compare(a, b) >= 0 ? a : b;
  }

  public String name() {
    return factory.getName();
  }

  public LogicalTimeFactory<?, ?> factory() {
    return factory;
  }

  public LogicalTime<?, ?> initial() {
    return initial;
  }

  public LogicalTimeInterval<?> zero() {
    return zero;
  }

  /**
   * The least timestamp that a federate at {@code time} may send.
   *
   * @param strict whether it got there by a request that rules out sending at that very time
   */
  @NotInlined
  public Bound after(LogicalTime<?, ?> time, LogicalTimeInterval<?> lookahead, boolean strict) {
    if (lookahead.isZero()) {
      return new Bound(time, strict);
    }
    try {
      LogicalTime sum = ((LogicalTime) time).add(lookahead);
      // A user's type may round a small lookahead away, or run past its own final time.
      return compare(sum, last) > 0
          ? new Bound(last, true)
          : new Bound(sum, compare(sum, time) == 0);
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval pastFinal) {
      return new Bound(last, true);
    }
  }

  /** The least time that a bound admits, which is how the API shows a GALT. */
  public LogicalTime<?, ?> least(Bound bound) {
    return bound.strict() ? after(bound.time(), epsilon, false).time() : bound.time();
  }

  /** Whether a GALT, which is null if unbounded, is at least what a request needs. */
  @NotInlined
  public boolean reaches(@Nullable Bound galt, LogicalTime<?, ?> time, boolean strict) {
    if (galt == null) {
      return true;
    }
    int order = compare(galt.time(), time);
    return order > 0
        || (order == 0 && (galt.strict() || !strict))
        || (order < 0 && galt.strict() && !strict && compare(least(galt), time) >= 0);
  }

  /** 8.2: the least time from {@code now} on whose sends do not fall below {@code needed}. */
  public LogicalTime<?, ?> leastToSendAt(
      Bound needed, LogicalTime<?, ?> now, LogicalTimeInterval<?> lookahead) {
    if (after(now, lookahead, false).compareTo(needed) >= 0) {
      return now;
    }
    LogicalTime<?, ?> target = least(needed);
    try {
      LogicalTime<?, ?> time = max(now, ((LogicalTime) target).subtract(lookahead));
      // Rounding may leave the difference a step or two short.
      for (int step = 0; step < 4; step++) {
        if (compare(after(time, lookahead, false).time(), target) >= 0) {
          return time;
        }
        time = least(new Bound(time, true));
      }
      return target;
    } catch (IllegalTimeArithmetic | InvalidLogicalTimeInterval outOfRange) {
      return target;
    }
  }

  public LogicalTimeInterval<?> distance(LogicalTime<?, ?> later, LogicalTime<?, ?> earlier) {
    try {
      return ((LogicalTime) later).distance(earlier);
    } catch (InvalidLogicalTime e) {
      throw new IllegalStateException(name() + " refuses one of its own times", e);
    }
  }

  /** Checks a time that a federate passes in. */
  @NotInlined
  public LogicalTime<?, ?> checked(@Nullable LogicalTime<?, ?> time) throws InvalidLogicalTime {
    if (time == null || !initial.getClass().isInstance(time)) {
      throw new InvalidLogicalTime(foreign(time));
    }
    if (!inRange(time)) {
      throw new InvalidLogicalTime(time + " is not between " + initial + " and " + last);
    }
    return time;
  }

  /** Checks a lookahead that a federate passes in. */
  public LogicalTimeInterval<?> checked(@Nullable LogicalTimeInterval<?> lookahead)
      throws InvalidLookahead {
    if (lookahead == null || !zero.getClass().isInstance(lookahead)) {
      throw new InvalidLookahead(foreign(lookahead));
    }
    if (compare(lookahead, zero) < 0) {
      throw new InvalidLookahead("The lookahead " + lookahead + " is negative");
    }
    return lookahead;
  }

  /** Decodes a time from a link, or throws IllegalArgumentException. */
  public LogicalTime<?, ?> decodeTime(byte[] bytes) {
    try {
      return checked(factory.decodeTime(bytes, 0));
    } catch (CouldNotDecode | InvalidLogicalTime e) {
      throw new IllegalArgumentException("not a time of type " + name(), e);
    }
  }

  /** Decodes a lookahead from a link, or throws IllegalArgumentException. */
  public LogicalTimeInterval<?> decodeInterval(byte[] bytes) {
    try {
      return checked(factory.decodeInterval(bytes, 0));
    } catch (CouldNotDecode | InvalidLookahead e) {
      throw new IllegalArgumentException("not an interval of type " + name(), e);
    }
  }

  public static byte[] encode(LogicalTime<?, ?> time) {
    byte[] bytes = new byte[time.encodedLength()];
    try {
      time.encode(bytes, 0);
    } catch (CouldNotEncode e) {
      throw new IllegalArgumentException("The time " + time + " cannot be encoded", e);
    }
    return bytes;
  }

  public static byte[] encode(LogicalTimeInterval<?> interval) {
    byte[] bytes = new byte[interval.encodedLength()];
    try {
      interval.encode(bytes, 0);
    } catch (CouldNotEncode e) {
      throw new IllegalArgumentException("The interval " + interval + " cannot be encoded", e);
    }
    return bytes;
  }

  private boolean inRange(LogicalTime<?, ?> time) {
    return compare(time, initial) >= 0 && compare(time, last) <= 0;
  }

  private String foreign(@Nullable Object value) {
    return "The federation's time type is "
        + name()
        + ", but got "
        + (value == null ? "null" : "a " + value.getClass().getName())
        + "; make times and intervals with getTimeFactory()";
  }
}
