package org.tactus.rti.adapter.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Presents a federate's own time type as a 1516-2010 one, so that the core can compute with it. */
record SuppliedTimeFactory<T, I>(TimeType<T, I> type)
    implements LogicalTimeFactory<
        SuppliedTimeFactory.Time<T, I>, SuppliedTimeFactory.Interval<T, I>> {
  @Override
  public String getName() {
    return type.name();
  }

  @Override
  public Time<T, I> makeInitial() {
    return new Time<>(type, type.initial());
  }

  @Override
  public Time<T, I> makeFinal() {
    return new Time<>(type, type.last());
  }

  @Override
  public Interval<T, I> makeZero() {
    return new Interval<>(type, type.zero());
  }

  @Override
  public Interval<T, I> makeEpsilon() {
    return new Interval<>(type, type.epsilon());
  }

  @Override
  public Time<T, I> decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return new Time<>(type, type.decodeTime(buffer, offset));
  }

  @Override
  public Interval<T, I> decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return new Interval<>(type, type.decodeInterval(buffer, offset));
  }

  /** Runs a federate's decoder, which may fail in any way on bytes that are not its own. */
  static <V> V decoded(Callable<V> decoder) throws CouldNotDecode {
    try {
      return Objects.requireNonNull(decoder.call(), "The time factory returned null");
    } catch (Exception e) {
      throw new CouldNotDecode(e.toString(), e);
    }
  }

  /** Runs a federate's arithmetic. */
  static <V> V computed(Callable<V> arithmetic) throws IllegalTimeArithmetic {
    try {
      return arithmetic.call();
    } catch (Exception e) {
      throw new IllegalTimeArithmetic(e.toString(), e);
    }
  }

  private static void copy(byte[] encoded, byte[] buffer, int offset) throws CouldNotEncode {
    if (offset < 0 || offset > buffer.length - encoded.length) {
      throw new CouldNotEncode(
          encoded.length + " bytes do not fit at offset " + offset + " of " + buffer.length);
    }
    System.arraycopy(encoded, 0, buffer, offset, encoded.length);
  }

  record Time<T, I>(TimeType<T, I> type, T value)
      implements LogicalTime<Time<T, I>, Interval<T, I>> {
    @Override
    public boolean isInitial() {
      return type.compareTimes(value, type.initial()) == 0;
    }

    @Override
    public boolean isFinal() {
      return type.compareTimes(value, type.last()) == 0;
    }

    @Override
    public Time<T, I> add(Interval<T, I> interval) throws IllegalTimeArithmetic {
      return new Time<>(type, type.add(value, interval.value()));
    }

    @Override
    public Time<T, I> subtract(Interval<T, I> interval) throws IllegalTimeArithmetic {
      return new Time<>(type, type.subtract(value, interval.value()));
    }

    @Override
    public Interval<T, I> distance(Time<T, I> other) {
      return new Interval<>(
          type,
          compareTo(other) < 0
              ? type.distance(other.value, value)
              : type.distance(value, other.value));
    }

    @Override
    public int compareTo(Time<T, I> other) {
      return type.compareTimes(value, other.value);
    }

    @Override
    public int encodedLength() {
      return type.encodeTime(value).length;
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
      copy(type.encodeTime(value), buffer, offset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Time<?, ?> that
          && type.name().equals(that.type.name())
          && Arrays.equals(bytes(), that.bytes());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes());
    }

    private byte[] bytes() {
      return type.encodeTime(value);
    }

    @Override
    public String toString() {
      return String.valueOf(value);
    }
  }

  /** The older APIs cannot add intervals, so sums are taken on the time axis, from its start. */
  record Interval<T, I>(TimeType<T, I> type, I value)
      implements LogicalTimeInterval<Interval<T, I>> {
    @Override
    public boolean isZero() {
      return type.compareIntervals(value, type.zero()) == 0;
    }

    @Override
    public boolean isEpsilon() {
      return type.compareIntervals(value, type.epsilon()) == 0;
    }

    @Override
    public Interval<T, I> add(Interval<T, I> other) throws IllegalTimeArithmetic {
      return until(type.add(end(), other.value));
    }

    @Override
    public Interval<T, I> subtract(Interval<T, I> other) throws IllegalTimeArithmetic {
      return until(type.subtract(end(), other.value));
    }

    private T end() throws IllegalTimeArithmetic {
      return type.add(type.initial(), value);
    }

    private Interval<T, I> until(T end) {
      return new Interval<>(type, type.distance(end, type.initial()));
    }

    @Override
    public int compareTo(Interval<T, I> other) {
      return type.compareIntervals(value, other.value);
    }

    @Override
    public int encodedLength() {
      return type.encodeInterval(value).length;
    }

    @Override
    public void encode(byte[] buffer, int offset) throws CouldNotEncode {
      copy(type.encodeInterval(value), buffer, offset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Interval<?, ?> that
          && type.name().equals(that.type.name())
          && Arrays.equals(bytes(), that.bytes());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes());
    }

    private byte[] bytes() {
      return type.encodeInterval(value);
    }

    @Override
    public String toString() {
      return String.valueOf(value);
    }
  }
}
