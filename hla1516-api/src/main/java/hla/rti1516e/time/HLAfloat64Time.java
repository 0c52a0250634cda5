package hla.rti1516e.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** A logical time held as a double. */
public interface HLAfloat64Time extends LogicalTime<HLAfloat64Time, HLAfloat64Interval> {

  @Override
  HLAfloat64Time add(HLAfloat64Interval val) throws IllegalTimeArithmetic;

  @Override
  int compareTo(HLAfloat64Time other);

  @Override
  HLAfloat64Interval distance(HLAfloat64Time val);

  @Override
  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  @Override
  int encodedLength();

  double getValue();

  @Override
  boolean isFinal();

  @Override
  boolean isInitial();

  @Override
  HLAfloat64Time subtract(HLAfloat64Interval val) throws IllegalTimeArithmetic;
}
