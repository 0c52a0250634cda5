package hla.rti1516.jlc;

/** A big-endian 64-bit floating-point number. */
public interface HLAfloat64BE extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  double getValue();
}
