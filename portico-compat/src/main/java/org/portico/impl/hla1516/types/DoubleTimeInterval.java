package org.portico.impl.hla1516.types;

import hla.rti1516.LogicalTimeInterval;
import java.nio.ByteBuffer;

/** A length of {@link DoubleTime}, encoded as 8 big-endian bytes. */
public class DoubleTimeInterval implements LogicalTimeInterval {
  private static final long serialVersionUID = 1L;

  private final double interval;

  public DoubleTimeInterval(double interval) {
    this.interval = interval + 0.0; // Turns -0.0 into 0.0.
  }

  public double getInterval() {
    return interval;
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
  public LogicalTimeInterval subtract(LogicalTimeInterval subtrahend) {
    return new DoubleTimeInterval(interval - ((DoubleTimeInterval) subtrahend).interval);
  }

  @Override
  public int compareTo(Object other) {
    return Double.compare(interval, ((DoubleTimeInterval) other).interval);
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putDouble(offset, interval);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DoubleTimeInterval && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(interval);
  }

  @Override
  public String toString() {
    return Double.toString(interval);
  }
}
