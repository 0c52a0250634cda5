package hla.rti1516e.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;

/** A logical time held as a long. */
public interface HLAinteger64Time extends LogicalTime<HLAinteger64Time, HLAinteger64Interval> {

  @Override
  HLAinteger64Time add(HLAinteger64Interval val) throws IllegalTimeArithmetic;

  @Override
  int compareTo(HLAinteger64Time other);

  @Override
  HLAinteger64Interval distance(HLAinteger64Time val);

  @Override
  void encode(byte[] buffer, int offset) throws CouldNotEncode;

  @Override
  int encodedLength();

  long getValue();

  @Override
  boolean isFinal();

  @Override
  boolean isInitial();

  @Override
  HLAinteger64Time subtract(HLAinteger64Interval val) throws IllegalTimeArithmetic;
}
