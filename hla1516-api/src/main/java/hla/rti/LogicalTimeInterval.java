package hla.rti;

/** A length of logical time, such as a lookahead. */
public interface LogicalTimeInterval {
  void encode(byte[] buffer, int offset);

  int encodedLength();

  boolean isEpsilon();

  boolean isEqualTo(LogicalTimeInterval value);

  boolean isGreaterThan(LogicalTimeInterval value);

  boolean isGreaterThanOrEqualTo(LogicalTimeInterval value);

  boolean isLessThan(LogicalTimeInterval value);

  boolean isLessThanOrEqualTo(LogicalTimeInterval value);

  boolean isZero();

  void setEpsilon();

  void setTo(LogicalTimeInterval value);

  void setZero();
}
