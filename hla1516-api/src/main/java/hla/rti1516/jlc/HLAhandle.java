package hla.rti1516.jlc;

import java.util.Iterator;

/** A handle, as counted bytes. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface HLAhandle extends DataElement {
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
