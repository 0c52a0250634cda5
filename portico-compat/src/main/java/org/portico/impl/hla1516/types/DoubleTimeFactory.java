package org.portico.impl.hla1516.types;

import hla.rti1516.CouldNotDecode;
import hla.rti1516.LogicalTime;
import hla.rti1516.LogicalTimeFactory;
import java.nio.ByteBuffer;

/** Makes and decodes {@link DoubleTime}. */
public class DoubleTimeFactory implements LogicalTimeFactory {
  private static final long serialVersionUID = 1L;

  public DoubleTimeFactory() {}

  @Override
  public LogicalTime makeInitial() {
    return new DoubleTime(0);
  }

  @Override
  public LogicalTime makeFinal() {
    return new DoubleTime(Double.MAX_VALUE);
  }

  @Override
  public LogicalTime decode(byte[] buffer, int offset) throws CouldNotDecode {
    return new DoubleTime(read(buffer, offset));
  }

  static double read(byte[] buffer, int offset) throws CouldNotDecode {
    if (offset < 0 || offset > buffer.length - Double.BYTES) {
      throw new CouldNotDecode("8 bytes do not fit at offset " + offset + " of " + buffer.length);
    }
    return ByteBuffer.wrap(buffer).getDouble(offset);
  }
}
