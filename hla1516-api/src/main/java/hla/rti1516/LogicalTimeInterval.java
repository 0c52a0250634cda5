package hla.rti1516;

import java.io.Serializable;

/** A length of logical time, such as a lookahead. */
@SuppressWarnings({"rawtypes", "ComparableType"}) // The standard fixes these signatures.
public interface LogicalTimeInterval extends Comparable, Serializable {
  @Override
  int compareTo(Object other);

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object other);

  @Override
  int hashCode();

  boolean isEpsilon();

  boolean isZero();

  LogicalTimeInterval subtract(LogicalTimeInterval subtrahend);

  @Override
  String toString();
}
