package hla.rti1516.jlc;

/** True or false, as a big-endian 32-bit 1 or 0. */
public interface HLAboolean extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  boolean getValue();
}
