package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;

/** A point on the HLAinteger64Time axis. */
record Integer64Time(long value) implements HLAinteger64Time {

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Long.MAX_VALUE;
  }

  @Override
  public HLAinteger64Interval distance(HLAinteger64Time other) {
    return new Integer64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public long getValue() {
    return value;
  }

  @Override
  public int compareTo(HLAinteger64Time other) {
    return Long.compare(value, other.getValue());
  }

  @Override
  public HLAinteger64Time add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAinteger64Time subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Time(Arithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int encodedLength() {
    return Long.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    EightBytes.write(value, buffer, offset);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
