package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;

/**
 * Makes HLAfloat64Time values: from 0 to {@link Double#MAX_VALUE}, with an epsilon of {@link
 * Double#MIN_VALUE}.
 */
public final class Float64TimeFactory implements HLAfloat64TimeFactory {
  private static final long serialVersionUID = 1L;
  private static final HLAfloat64Time INITIAL = new Float64Time(0);
  private static final HLAfloat64Time FINAL = new Float64Time(Double.MAX_VALUE);
  private static final HLAfloat64Interval ZERO = new Float64Interval(0);
  private static final HLAfloat64Interval EPSILON = new Float64Interval(Double.MIN_VALUE);

  public Float64TimeFactory() {}

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public HLAfloat64Time makeInitial() {
    return INITIAL;
  }

  @Override
  public HLAfloat64Time makeFinal() {
    return FINAL;
  }

  @Override
  public HLAfloat64Time makeTime(double value) {
    return new Float64Time(value);
  }

  @Override
  public HLAfloat64Interval makeZero() {
    return ZERO;
  }

  @Override
  public HLAfloat64Interval makeEpsilon() {
    return EPSILON;
  }

  @Override
  public HLAfloat64Interval makeInterval(double value) {
    return new Float64Interval(value);
  }

  @Override
  public HLAfloat64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return new Float64Time(read(buffer, offset));
  }

  @Override
  public HLAfloat64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return new Float64Interval(read(buffer, offset));
  }

  private static double read(byte[] buffer, int offset) throws CouldNotDecode {
    double value = Double.longBitsToDouble(EightBytes.read(buffer, offset));
    if (Double.isNaN(value)) {
      throw new CouldNotDecode("The 8 bytes at offset " + offset + " are not a number");
    }
    return value;
  }
}
