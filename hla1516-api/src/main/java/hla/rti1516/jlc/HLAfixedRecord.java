package hla.rti1516.jlc;

import java.util.Iterator;

/** Fields in a fixed order, each on its own boundary. */
@SuppressWarnings("rawtypes") // The standard fixes these signatures.
public interface HLAfixedRecord extends DataElement {
  void add(DataElement dataElement);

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
