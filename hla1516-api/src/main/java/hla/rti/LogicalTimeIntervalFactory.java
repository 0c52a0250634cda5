package hla.rti;

/** Makes and decodes the intervals of one time type. */
public interface LogicalTimeIntervalFactory {
  LogicalTimeInterval decode(byte[] buffer, int offset) throws CouldNotDecode;

  LogicalTimeInterval makeZero();
}
