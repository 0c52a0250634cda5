package hla.rti1516.jlc;

/** A little-endian 32-bit floating-point number. */
public interface HLAfloat32LE extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  float getValue();
}
