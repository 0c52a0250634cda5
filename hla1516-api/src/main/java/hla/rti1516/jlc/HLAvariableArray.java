package hla.rti1516.jlc;

import java.util.Iterator;

/** A count, then that many elements. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface HLAvariableArray extends DataElement {
  void addElement(DataElement dataElement);

  @Override
  void decode(ByteWrapper byteWrapper);

  @Override
  void encode(ByteWrapper byteWrapper);

  DataElement get(int index);

  @Override
  int getEncodedLength();

  @Override
  int getOctetBoundary();

  Iterator iterator();

  int size();
}
