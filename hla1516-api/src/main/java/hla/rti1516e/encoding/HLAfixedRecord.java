package hla.rti1516e.encoding;

import java.util.Iterator;

/** The standard's HL afixed record. */
public interface HLAfixedRecord extends DataElement, Iterable<DataElement> {

  void add(DataElement dataElement);

  DataElement get(int index);

  @Override
  Iterator<DataElement> iterator();

  int size();
}
