package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import hla.rti1516e.exceptions.InvalidLogicalTimeInterval;

/** A length of logical time held as a long. */
public interface HLAinteger64Interval extends LogicalTimeInterval<HLAinteger64Interval> {

  @Override
  HLAinteger64Interval add(HLAinteger64Interval addend)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;

  @Override
  int compareTo(HLAinteger64Interval other);

  @Override
  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  @Override
  int encodedLength();

  long getValue();

  @Override
  boolean isEpsilon();

  @Override
  boolean isZero();

  @Override
  HLAinteger64Interval subtract(HLAinteger64Interval subtrahend)
      throws IllegalTimeArithmetic, InvalidLogicalTimeInterval;
}
