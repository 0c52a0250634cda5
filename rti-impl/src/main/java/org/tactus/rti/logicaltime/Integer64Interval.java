package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAinteger64Interval;

/** A length of HLAinteger64Time. */
record Integer64Interval(long value) implements HLAinteger64Interval {

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == 1;
  }

  @Override
  public long getValue() {
    return value;
  }

  @Override
  public int compareTo(HLAinteger64Interval other) {
    return Long.compare(value, other.getValue());
  }

  @Override
  public HLAinteger64Interval add(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Interval(Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAinteger64Interval subtract(HLAinteger64Interval interval) throws IllegalTimeArithmetic {
    return new Integer64Interval(Arithmetic.subtract(value, interval.getValue()));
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
