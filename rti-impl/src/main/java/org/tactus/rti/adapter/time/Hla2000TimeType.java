package org.tactus.rti.adapter.time;

import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeFactory;
import hla.rti1516.LogicalTimeInterval;
import hla.rti1516.LogicalTimeIntervalFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** An IEEE 1516-2000 time type. */
record Hla2000TimeType(LogicalTimeFactory times, LogicalTimeIntervalFactory intervals)
    implements TimeType<LogicalTime, LogicalTimeInterval> {
  static final String API = "hla2000";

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
    return times.makeFinal();
  }

  @Override
  public LogicalTimeInterval epsilon() {
    return intervals.makeEpsilon();
  }

  @Override
  public LogicalTime add(LogicalTime time, LogicalTimeInterval interval)
      throws IllegalTimeArithmetic {
    return SuppliedTimeFactory.computed(() -> time.add(interval));
  }

  @Override
  public LogicalTime subtract(LogicalTime time, LogicalTimeInterval interval)
      throws IllegalTimeArithmetic {
    return SuppliedTimeFactory.computed(() -> time.subtract(interval));
  }

  @Override
  public LogicalTimeInterval distance(LogicalTime later, LogicalTime earlier) {
    return later.distance(earlier);
  }

  @Override
  public int compareTimes(LogicalTime a, LogicalTime b) {
    return a.compareTo(b);
  }

  @Override
  public int compareIntervals(LogicalTimeInterval a, LogicalTimeInterval b) {
    return a.compareTo(b);
  }
}
