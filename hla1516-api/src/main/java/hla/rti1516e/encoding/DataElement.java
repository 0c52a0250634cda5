package hla.rti1516e.encoding;

/** A value that encodes and decodes itself, aligned to its octet boundary. */
public interface DataElement {

  void decode(byte[] bytes) throws DecoderException;

  void decode(ByteWrapper byteWrapper) throws DecoderException;

  void encode(ByteWrapper byteWrapper) throws EncoderException;

  int getEncodedLength();

  int getOctetBoundary();

  byte[] toByteArray() throws EncoderException;
}
