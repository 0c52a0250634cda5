package org.portico.impl.hla1516.types;

import hla.rti1516.IllegalTimeArithmetic;
import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeInterval;
import java.nio.ByteBuffer;

/** An IEEE 1516-2000 time from 0 to {@link Double#MAX_VALUE}, encoded as 8 big-endian bytes. */
public class DoubleTime implements LogicalTime {
  private static final long serialVersionUID = 1L;

  private final double time;

  public DoubleTime(double time) {
    this.time = time + 0.0; // Turns -0.0 into 0.0.
  }

  public double getTime() {
    return time;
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
  public LogicalTime add(LogicalTimeInterval addend) throws IllegalTimeArithmetic {
    return checked(time + ((DoubleTimeInterval) addend).getInterval());
  }

  @Override
  public LogicalTime subtract(LogicalTimeInterval subtrahend) throws IllegalTimeArithmetic {
    return checked(time - ((DoubleTimeInterval) subtrahend).getInterval());
  }

  private static DoubleTime checked(double result) throws IllegalTimeArithmetic {
    if (result < 0 || !Double.isFinite(result)) {
      throw new IllegalTimeArithmetic(result + " is not on the time axis");
    }
    return new DoubleTime(result);
  }

  @Override
  public LogicalTimeInterval distance(LogicalTime other) {
    return new DoubleTimeInterval(Math.abs(time - ((DoubleTime) other).time));
  }

  @Override
  public int compareTo(Object other) {
    return Double.compare(time, ((DoubleTime) other).time);
  }

  @Override
  public int encodedLength() {
    return Double.BYTES;
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    ByteBuffer.wrap(buffer).putDouble(offset, time);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DoubleTime && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(time);
  }

  @Override
  public String toString() {
    return Double.toString(time);
  }
}
