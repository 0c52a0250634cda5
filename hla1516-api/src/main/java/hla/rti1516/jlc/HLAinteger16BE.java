package hla.rti1516.jlc;

/** A big-endian 16-bit integer. */
public interface HLAinteger16BE extends DataElement {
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
