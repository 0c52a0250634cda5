package hla.rti1516e.time;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

/** Makes times and intervals that are held as a long. */
public interface HLAinteger64TimeFactory
    extends LogicalTimeFactory<HLAinteger64Time, HLAinteger64Interval> {
  String NAME = "HLAinteger64Time";

  @Override
  HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode;

  @Override
  HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode;

  @Override
  String getName();

  @Override
  HLAinteger64Interval makeEpsilon();

  @Override
  HLAinteger64Time makeFinal();

  @Override
  HLAinteger64Time makeInitial();

  HLAinteger64Interval makeInterval(long value);

  HLAinteger64Time makeTime(long value);

  @Override
  HLAinteger64Interval makeZero();
}
