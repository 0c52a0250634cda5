package hla.rti1516;

import java.io.Serializable;

/** A point on the federation's time axis. */
@SuppressWarnings({"rawtypes", "ComparableType"}) // The standard fixes these signatures.
public interface LogicalTime extends Comparable, Serializable {
  LogicalTime add(LogicalTimeInterval val) throws IllegalTimeArithmetic;

  @Override
  int compareTo(Object other);

  LogicalTimeInterval distance(LogicalTime val);

  void encode(byte[] buffer, int offset);

  int encodedLength();

  @Override
  boolean equals(Object other);

  @Override
  int hashCode();

  boolean isFinal();

  boolean isInitial();

  LogicalTime subtract(LogicalTimeInterval val) throws IllegalTimeArithmetic;

  @Override
  String toString();
}
