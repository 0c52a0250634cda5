package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;

/** A length of HLAfloat64Time. */
record Float64Interval(double value) implements HLAfloat64Interval {
  Float64Interval {
    value += 0.0; // Turns -0.0, which would sort below zero, into 0.0.
  }

  @Override
  public boolean isZero() {
    return value == 0;
  }

  @Override
  public boolean isEpsilon() {
    return value == Double.MIN_VALUE;
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public int compareTo(HLAfloat64Interval other) {
    return Double.compare(value, other.getValue());
  }

  @Override
  public HLAfloat64Interval add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Interval(Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAfloat64Interval subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Interval(Arithmetic.subtract(value, interval.getValue()));
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) throws CouldNotEncode {
    EightBytes.write(Double.doubleToLongBits(value), buffer, offset);
  }

  @Override
  public String toString() {
    return Double.toString(value);
  }
}
