package hla.rti1516.jlc;

/** A little-endian 64-bit integer. */
public interface HLAinteger64LE extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  long getValue();
}
