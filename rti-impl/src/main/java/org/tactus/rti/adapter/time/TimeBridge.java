package org.tactus.rti.adapter.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.logicaltime.Float64TimeFactory;
import org.tactus.rti.logicaltime.Integer64TimeFactory;

/**
 * Converts between a federate's times and the federation's, by way of their encoding. A type that
 * encodes and adds as a double or a long does travels as the standard type, so that it shares a
 * federation with any other such type in any API.
 *
 * @param <T> the older API's logical time
 * @param <I> its interval
 */
public final class TimeBridge<T, I> {
  private record Ends<T, I>(
      TimeType<T, I> type,
      LogicalTimeFactory<?, ?> core,
      T last,
      Class<?> timeClass,
      Class<?> intervalClass) {}

  private final @Nullable Ends<T, I> ends;

  private TimeBridge(@Nullable TimeType<T, I> type) {
    ends =
        type == null
            ? null
            : new Ends<>(
                type,
                coreFactory(type),
                type.last(),
                type.initial().getClass(),
                type.zero().getClass());
  }

  /**
   * For an HLA 1.3 federate. With no factories it has Portico's, if its class loader finds them, or
   * else no time type.
   */
  public static TimeBridge<hla.rti.LogicalTime, hla.rti.LogicalTimeInterval> of(
      hla.rti.@Nullable MobileFederateServices services, Object federate) {
    var times =
        services != null
            ? services._timeFactory
            : portico(hla.rti.LogicalTimeFactory.class, "hla13.types.DoubleTimeFactory", federate);
    var intervals =
        services != null
            ? services._intervalFactory
            : portico(
                hla.rti.LogicalTimeIntervalFactory.class,
                "hla13.types.DoubleTimeIntervalFactory",
                federate);
    return new TimeBridge<>(
        times == null || intervals == null ? null : new Hla13TimeType(times, intervals));
  }

  /**
   * For an IEEE 1516-2000 federate. With no factories it has Portico's, if its class loader finds
   * them, or else no time type.
   */
  public static TimeBridge<hla.rti1516.LogicalTime, hla.rti1516.LogicalTimeInterval> of(
      hla.rti1516.@Nullable MobileFederateServices services, Object federate) {
    var times =
        services != null
            ? services._timeFactory
            : portico(
                hla.rti1516.LogicalTimeFactory.class, "hla1516.types.DoubleTimeFactory", federate);
    var intervals =
        services != null
            ? services._intervalFactory
            : portico(
                hla.rti1516.LogicalTimeIntervalFactory.class,
                "hla1516.types.DoubleTimeIntervalFactory",
                federate);
    return new TimeBridge<>(
        times == null || intervals == null ? null : new Hla2000TimeType(times, intervals));
  }

  private static <F> @Nullable F portico(Class<F> kind, String name, @Nullable Object federate) {
    try {
      return federate == null
          ? null
          : SuppliedTimeSource.make(
              kind, "org.portico.impl." + name, federate.getClass().getClassLoader());
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }

  private static LogicalTimeFactory<?, ?> coreFactory(TimeType<?, ?> type) {
    if (adds(
        type,
        Double.doubleToLongBits(1.1),
        Double.doubleToLongBits(0.25),
        Double.doubleToLongBits(1.1 + 0.25))) {
      return new Float64TimeFactory();
    }
    // A carry through seven bytes tells a big-endian long from a little-endian one, and from a pair
    // of ints.
    if (adds(type, (1L << 56) - 1, 2, (1L << 56) + 1)) {
      return new Integer64TimeFactory();
    }
    LogicalTimeFactory<?, ?> own = new SuppliedTimeFactory<>(type);
    SuppliedTimeSource.offer(own);
    return own;
  }

  /**
   * Returns whether the type starts at eight zero bytes, and adds two bit patterns to give a later
   * third.
   */
  private static <T, I> boolean adds(TimeType<T, I> type, long time, long interval, long sum) {
    try {
      T start = type.decodeTime(bytes(time), 0);
      T end = type.add(start, type.decodeInterval(bytes(interval), 0));
      return Arrays.equals(type.encodeTime(type.initial()), bytes(0))
          && Arrays.equals(type.encodeTime(end), bytes(sum))
          && type.compareTimes(start, end) < 0;
    } catch (CouldNotDecode | IllegalTimeArithmetic notThatType) {
      return false;
    }
  }

  private static byte[] bytes(long bits) {
    return ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
  }

  /**
   * Returns the name of the type that the federation must have, or null if the federate has none.
   */
  public @Nullable String timeType() {
    return ends == null ? null : ends.core().getName();
  }

  public boolean hasTime() {
    return ends != null;
  }

  private Ends<T, I> ends() throws RTIinternalError {
    if (ends == null) {
      throw new RTIinternalError(
          "This federate joined with no time type. Pass MobileFederateServices to joinFederationExecution, or put tactus-portico-compat.jar on the class path");
    }
    return ends;
  }

  public LogicalTime<?, ?> coreTime(@Nullable T time) throws RTIexception {
    Ends<T, I> ends = ends();
    if (time == null || !ends.timeClass().isInstance(time)) {
      throw new InvalidLogicalTime(mismatch(time, ends.timeClass()));
    }
    try {
      // A type's final time need not be the standard's: many take infinity.
      LogicalTime<?, ?> decoded = ends.core().decodeTime(ends.type().encodeTime(time), 0);
      return ends.type().compareTimes(time, ends.last()) >= 0 ? ends.core().makeFinal() : decoded;
    } catch (CouldNotDecode e) {
      throw new InvalidLogicalTime(time + " is not a time: " + e.getMessage(), e);
    }
  }

  public LogicalTimeInterval<?> coreInterval(@Nullable I interval) throws RTIexception {
    Ends<T, I> ends = ends();
    if (interval == null || !ends.intervalClass().isInstance(interval)) {
      throw new InvalidLookahead(mismatch(interval, ends.intervalClass()));
    }
    try {
      return ends.core().decodeInterval(ends.type().encodeInterval(interval), 0);
    } catch (CouldNotDecode e) {
      throw new InvalidLookahead(interval + " is not an interval: " + e.getMessage(), e);
    }
  }

  private static String mismatch(@Nullable Object value, Class<?> expected) {
    return "This federate joined with "
        + expected.getName()
        + ", but passed "
        + (value == null ? "null" : value.getClass().getName());
  }

  public T time(LogicalTime<?, ?> time) throws RTIexception {
    if (time.isFinal()) {
      return last();
    }
    byte[] bytes = new byte[time.encodedLength()];
    time.encode(bytes, 0);
    return ends().type().decodeTime(bytes, 0);
  }

  public I interval(LogicalTimeInterval<?> interval) throws RTIexception {
    byte[] bytes = new byte[interval.encodedLength()];
    interval.encode(bytes, 0);
    return ends().type().decodeInterval(bytes, 0);
  }

  public T last() throws RTIinternalError {
    return ends().type().last();
  }

  public I zero() throws RTIinternalError {
    return ends().type().zero();
  }

  @Override
  public String toString() {
    return ends == null
        ? "a federate with no time type"
        : "the time type " + ends.timeClass().getName() + " (" + timeType() + ")";
  }
}
