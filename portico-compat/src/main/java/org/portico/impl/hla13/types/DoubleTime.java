package org.portico.impl.hla13.types;

import hla.rti.IllegalTimeArithmetic;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeInterval;
import hla.rti.jlc.EncodingHelpers;

/** A mutable HLA 1.3 time from 0 to {@link Double#MAX_VALUE}, encoded as 8 big-endian bytes. */
public class DoubleTime implements LogicalTime {
  private double time;

  public DoubleTime() {
    this(0);
  }

  public DoubleTime(double time) {
    this.time = time;
  }

  public double getTime() {
    return time;
  }

  public void setTime(double time) {
    this.time = time;
  }

  static double valueOf(LogicalTime other) {
    return ((DoubleTime) other).time;
  }

  @Override
  public boolean isInitial() {
    return time == 0;
  }

  @Override
  public boolean isFinal() {
    return time == Double.MAX_VALUE;
  }

  @Override
  public void setInitial() {
    time = 0;
  }

  @Override
  public void setFinal() {
    time = Double.MAX_VALUE;
  }

  @Override
  public void increaseBy(LogicalTimeInterval addend) throws IllegalTimeArithmetic {
    moveBy(DoubleTimeInterval.valueOf(addend));
  }

  @Override
  public void decreaseBy(LogicalTimeInterval subtrahend) throws IllegalTimeArithmetic {
    moveBy(-DoubleTimeInterval.valueOf(subtrahend));
  }

  private void moveBy(double step) throws IllegalTimeArithmetic {
    double moved = time + step;
    if (moved < 0 || !Double.isFinite(moved)) {
      throw new IllegalTimeArithmetic("Moving " + time + " by " + step + " leaves the time axis");
    }
    time = moved;
  }

  @Override
  public LogicalTimeInterval subtract(LogicalTime subtrahend) {
    return new DoubleTimeInterval(time - valueOf(subtrahend));
  }

  @Override
  public boolean isEqualTo(LogicalTime other) {
    return time == valueOf(other);
  }

  @Override
  public boolean isGreaterThan(LogicalTime other) {
    return time > valueOf(other);
  }

  @Override
  public boolean isGreaterThanOrEqualTo(LogicalTime other) {
    return time >= valueOf(other);
  }

  @Override
  public boolean isLessThan(LogicalTime other) {
    return time < valueOf(other);
  }

  @Override
  public boolean isLessThanOrEqualTo(LogicalTime other) {
    return time <= valueOf(other);
  }

  @Override
  public void setTo(LogicalTime other) {
    time = valueOf(other);
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    EncodingHelpers.encodeDouble(time, buffer, offset);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DoubleTime that && time == that.time;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(time + 0.0);
  }

  @Override
  public String toString() {
    return Double.toString(time);
  }
}
