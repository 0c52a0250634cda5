package org.portico.impl.hla13.types;

import hla.rti.LogicalTimeInterval;
import hla.rti.jlc.EncodingHelpers;

/** A mutable length of {@link DoubleTime}, encoded as 8 big-endian bytes. */
public class DoubleTimeInterval implements LogicalTimeInterval {
  private double interval;

  public DoubleTimeInterval() {
    this(0);
  }

  public DoubleTimeInterval(double interval) {
    this.interval = interval;
  }

  public double getInterval() {
    return interval;
  }

  public void setInterval(double interval) {
    this.interval = interval;
  }

  static double valueOf(LogicalTimeInterval other) {
    return ((DoubleTimeInterval) other).interval;
  }

  @Override
  public boolean isZero() {
    return interval == 0;
  }

  @Override
  public boolean isEpsilon() {
    return interval == Double.MIN_VALUE;
  }

  @Override
  public void setZero() {
    interval = 0;
  }

  @Override
  public void setEpsilon() {
    interval = Double.MIN_VALUE;
  }

  @Override
  public boolean isEqualTo(LogicalTimeInterval other) {
    return interval == valueOf(other);
  }

  @Override
  public boolean isGreaterThan(LogicalTimeInterval other) {
    return interval > valueOf(other);
  }

  @Override
  public boolean isGreaterThanOrEqualTo(LogicalTimeInterval other) {
    return interval >= valueOf(other);
  }

  @Override
  public boolean isLessThan(LogicalTimeInterval other) {
    return interval < valueOf(other);
  }

  @Override
  public boolean isLessThanOrEqualTo(LogicalTimeInterval other) {
    return interval <= valueOf(other);
  }

  @Override
  public void setTo(LogicalTimeInterval other) {
    interval = valueOf(other);
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    EncodingHelpers.encodeDouble(interval, buffer, offset);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DoubleTimeInterval that && interval == that.interval;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(interval + 0.0);
  }

  @Override
  public String toString() {
    return Double.toString(interval);
  }
}
