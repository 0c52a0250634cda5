package hla.rti1516.jlc;

/** One ASCII character. */
public interface HLAASCIIchar extends DataElement {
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
