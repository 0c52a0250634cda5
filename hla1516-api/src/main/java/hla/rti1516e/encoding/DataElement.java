package hla.rti1516e.encoding;

/** The standard's data element. */
public interface DataElement {

  void decode(byte[] bytes) throws DecoderException;

  void decode(ByteWrapper byteWrapper) throws DecoderException;

  void encode(ByteWrapper byteWrapper) throws EncoderException;

  int getEncodedLength();

  int getOctetBoundary();

  byte[] toByteArray() throws EncoderException;
}
