package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.time.HLAinteger64Interval;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;

/** Makes HLAinteger64Time values: from 0 to {@link Long#MAX_VALUE}, with an epsilon of 1. */
public final class Integer64TimeFactory implements HLAinteger64TimeFactory {
  private static final long serialVersionUID = 1L;
  private static final HLAinteger64Time INITIAL = new Integer64Time(0);
  private static final HLAinteger64Time FINAL = new Integer64Time(Long.MAX_VALUE);
  private static final HLAinteger64Interval ZERO = new Integer64Interval(0);
  private static final HLAinteger64Interval EPSILON = new Integer64Interval(1);

  public Integer64TimeFactory() {}

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public HLAinteger64Time makeInitial() {
    return INITIAL;
  }

  @Override
  public HLAinteger64Time makeFinal() {
    return FINAL;
  }

  @Override
  public HLAinteger64Time makeTime(long value) {
    return new Integer64Time(value);
  }

  @Override
  public HLAinteger64Interval makeZero() {
    return ZERO;
  }

  @Override
  public HLAinteger64Interval makeEpsilon() {
    return EPSILON;
  }

  @Override
  public HLAinteger64Interval makeInterval(long value) {
    return new Integer64Interval(value);
  }

  @Override
  public HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return new Integer64Time(EightBytes.read(buffer, offset));
  }

  @Override
  public HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return new Integer64Interval(EightBytes.read(buffer, offset));
  }
}
