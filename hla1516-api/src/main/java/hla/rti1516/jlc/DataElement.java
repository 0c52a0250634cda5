package hla.rti1516.jlc;

/** A value that encodes and decodes itself, aligned to its octet boundary. */
public interface DataElement {
  void decode(ByteWrapper byteWrapper);

  void encode(ByteWrapper byteWrapper);

  int getEncodedLength();

  int getOctetBoundary();

  byte[] toByteArray();
}
