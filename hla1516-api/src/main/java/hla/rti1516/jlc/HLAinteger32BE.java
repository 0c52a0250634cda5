package hla.rti1516.jlc;

/** A big-endian 32-bit integer. */
public interface HLAinteger32BE extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  int getValue();
}
