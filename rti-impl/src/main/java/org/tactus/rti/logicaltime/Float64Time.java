package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;

/** A point on the HLAfloat64Time axis. */
record Float64Time(double value) implements HLAfloat64Time {
  Float64Time {
    value += 0.0; // Turns -0.0, which would sort below zero, into 0.0.
  }

  @Override
  public boolean isInitial() {
    return value == 0;
  }

  @Override
  public boolean isFinal() {
    return value == Double.MAX_VALUE;
  }

  @Override
  public HLAfloat64Interval distance(HLAfloat64Time other) {
    return new Float64Interval(Math.abs(value - other.getValue()));
  }

  @Override
  public double getValue() {
    return value;
  }

  @Override
  public int compareTo(HLAfloat64Time other) {
    return Double.compare(value, other.getValue());
  }

  @Override
  public HLAfloat64Time add(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(Arithmetic.add(value, interval.getValue()));
  }

  @Override
  public HLAfloat64Time subtract(HLAfloat64Interval interval) throws IllegalTimeArithmetic {
    return new Float64Time(Arithmetic.subtract(value, interval.getValue()));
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
