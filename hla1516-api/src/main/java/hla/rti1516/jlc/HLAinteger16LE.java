package hla.rti1516.jlc;

/** A little-endian 16-bit integer. */
public interface HLAinteger16LE extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  short getValue();
}
