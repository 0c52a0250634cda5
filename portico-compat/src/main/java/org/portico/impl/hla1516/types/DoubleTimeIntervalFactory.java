package org.portico.impl.hla1516.types;

import hla.rti1516.CouldNotDecode;
import hla.rti1516.LogicalTimeInterval;
import hla.rti1516.LogicalTimeIntervalFactory;

/** Makes and decodes {@link DoubleTimeInterval}. */
public class DoubleTimeIntervalFactory implements LogicalTimeIntervalFactory {
  private static final long serialVersionUID = 1L;

  public DoubleTimeIntervalFactory() {}

  @Override
  public LogicalTimeInterval makeZero() {
    return new DoubleTimeInterval(0);
  }

  @Override
  public LogicalTimeInterval makeEpsilon() {
    return new DoubleTimeInterval(Double.MIN_VALUE);
  }

  @Override
  public LogicalTimeInterval decode(byte[] buffer, int offset) throws CouldNotDecode {
    return new DoubleTimeInterval(DoubleTimeFactory.read(buffer, offset));
  }
}
