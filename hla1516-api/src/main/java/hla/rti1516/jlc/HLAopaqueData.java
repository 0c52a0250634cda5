package hla.rti1516.jlc;

import java.util.Iterator;

/** Counted bytes. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface HLAopaqueData extends DataElement {
  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  byte get(int index);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  byte[] getValue();

  Iterator iterator();

  int size();
}
