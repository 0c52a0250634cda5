package hla.rti1516.jlc;

/** One byte of uninterpreted data. */
public interface HLAbyte extends DataElement {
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
