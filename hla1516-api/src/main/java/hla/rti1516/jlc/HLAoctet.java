package hla.rti1516.jlc;

/** Eight bits. */
public interface HLAoctet extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  byte getValue();
}
