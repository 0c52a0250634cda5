package hla.rti1516.jlc;

/** A counted string of one-byte characters. */
public interface HLAASCIIstring extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  String getValue();
}
