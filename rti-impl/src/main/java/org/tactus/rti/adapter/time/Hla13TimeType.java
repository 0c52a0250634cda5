package org.tactus.rti.adapter.time;

import hla.rti.LogicalTime;
import hla.rti.LogicalTimeFactory;
import hla.rti.LogicalTimeInterval;
import hla.rti.LogicalTimeIntervalFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** An HLA 1.3 time type. Its values are mutable, so arithmetic is done on copies. */
record Hla13TimeType(LogicalTimeFactory times, LogicalTimeIntervalFactory intervals)
    implements TimeType<LogicalTime, LogicalTimeInterval> {
  static final String API = "hla13";

  @Override
  public String name() {
    return SuppliedTimeSource.name(API, times, intervals);
  }

  @Override
  public LogicalTime initial() {
    return times.makeInitial();
  }

  @Override
  public LogicalTimeInterval zero() {
    return intervals.makeZero();
  }

  @Override
  public byte[] encodeTime(LogicalTime value) {
    byte[] bytes = new byte[value.encodedLength()];
    value.encode(bytes, 0);
    return bytes;
  }

  @Override
  public LogicalTime decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return SuppliedTimeFactory.decoded(() -> times.decode(buffer, offset));
  }

  @Override
  public byte[] encodeInterval(LogicalTimeInterval value) {
    byte[] bytes = new byte[value.encodedLength()];
    value.encode(bytes, 0);
    return bytes;
  }

  @Override
  public LogicalTimeInterval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return SuppliedTimeFactory.decoded(() -> intervals.decode(buffer, offset));
  }

  @Override
  public LogicalTime last() {
    LogicalTime time = initial();
    time.setFinal();
    return time;
  }

  @Override
  public LogicalTimeInterval epsilon() {
    LogicalTimeInterval interval = zero();
    interval.setEpsilon();
    return interval;
  }

  @Override
  public LogicalTime add(LogicalTime time, LogicalTimeInterval interval)
      throws IllegalTimeArithmetic {
    return SuppliedTimeFactory.computed(
        () -> {
          LogicalTime sum = copy(time);
          sum.increaseBy(interval);
          return sum;
        });
  }

  @Override
  public LogicalTime subtract(LogicalTime time, LogicalTimeInterval interval)
      throws IllegalTimeArithmetic {
    return SuppliedTimeFactory.computed(
        () -> {
          LogicalTime difference = copy(time);
          difference.decreaseBy(interval);
          return difference;
        });
  }

  private LogicalTime copy(LogicalTime time) {
    LogicalTime copy = initial();
    copy.setTo(time);
    return copy;
  }

  @Override
  public LogicalTimeInterval distance(LogicalTime later, LogicalTime earlier) {
    return later.subtract(earlier);
  }

  @Override
  public int compareTimes(LogicalTime a, LogicalTime b) {
    return a.isLessThan(b) ? -1 : a.isGreaterThan(b) ? 1 : 0;
  }

  @Override
  public int compareIntervals(LogicalTimeInterval a, LogicalTimeInterval b) {
    return a.isLessThan(b) ? -1 : a.isGreaterThan(b) ? 1 : 0;
  }
}
