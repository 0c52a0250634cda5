package hla.rti1516.jlc;

/** A little-endian pair of octets. */
public interface HLAoctetPairLE extends DataElement {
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
