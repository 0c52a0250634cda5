package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;
import java.io.Serializable;

/** A point on the federation's time axis. */
public interface LogicalTime<T extends LogicalTime<T, U>, U extends LogicalTimeInterval<U>>
    extends Comparable<T>, Serializable {

  T add(U val) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(T other);

  U distance(T val) throws InvalidLogicalTime;

  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  int encodedLength();

  @Override
  boolean equals(Object other);

  @Override
  int hashCode();

  boolean isFinal();

  boolean isInitial();

  T subtract(U val) throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  String toString();
}
