package org.portico.impl.hla13.types;

import hla.rti.CouldNotDecode;
import hla.rti.LogicalTimeInterval;
import hla.rti.LogicalTimeIntervalFactory;

/** Makes and decodes {@link DoubleTimeInterval}. */
public class DoubleTimeIntervalFactory implements LogicalTimeIntervalFactory {
  public DoubleTimeIntervalFactory() {}

  @Override
  public LogicalTimeInterval makeZero() {
    return new DoubleTimeInterval();
  }

  @Override
  public LogicalTimeInterval decode(byte[] buffer, int offset) throws CouldNotDecode {
    return new DoubleTimeInterval(DoubleTimeFactory.read(buffer, offset));
  }
}
