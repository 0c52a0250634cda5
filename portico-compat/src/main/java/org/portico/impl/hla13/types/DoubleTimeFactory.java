package org.portico.impl.hla13.types;

import hla.rti.CouldNotDecode;
import hla.rti.LogicalTime;
import hla.rti.LogicalTimeFactory;
import hla.rti.jlc.EncodingHelpers;

/** Makes and decodes {@link DoubleTime}. */
public class DoubleTimeFactory implements LogicalTimeFactory {
  public DoubleTimeFactory() {}

  @Override
  public LogicalTime makeInitial() {
    return new DoubleTime();
  }

  @Override
  public LogicalTime decode(byte[] buffer, int offset) throws CouldNotDecode {
    return new DoubleTime(read(buffer, offset));
  }

  static double read(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || offset > buffer.length - Double.BYTES) {
      throw new CouldNotDecode("8 bytes do not fit at offset " + offset + " of " + buffer.length);
    }
    return EncodingHelpers.decodeDouble(buffer, offset);
  }
}
