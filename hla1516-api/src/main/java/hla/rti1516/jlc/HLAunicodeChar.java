package hla.rti1516.jlc;

/** One big-endian UTF-16 unit. */
public interface HLAunicodeChar extends DataElement {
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
