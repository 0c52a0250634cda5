package hla.rti1516e.encoding;

import java.util.Iterator;

/** Fields in a fixed order, each on its own boundary. */
public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {

  void add(DataElement dataElement);

  DataElement get(int index);

  @Override
  Iterator<DataElement> iterator();

  int size();
}
