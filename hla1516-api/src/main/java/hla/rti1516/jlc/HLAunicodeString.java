package hla.rti1516.jlc;

/** A counted string of big-endian UTF-16 units. */
public interface HLAunicodeString extends DataElement {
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
