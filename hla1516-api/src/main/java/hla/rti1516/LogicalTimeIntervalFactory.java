package hla.rti1516;

import java.io.Serializable;

/** Makes and decodes the intervals of one time type. */
public interface LogicalTimeIntervalFactory extends Serializable {
  LogicalTimeInterval decode(byte[] buffer, int offset) throws CouldNotDecode;

  LogicalTimeInterval makeEpsilon();

  LogicalTimeInterval makeZero();
}
