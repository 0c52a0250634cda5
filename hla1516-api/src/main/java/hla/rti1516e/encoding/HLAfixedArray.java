package hla.rti1516e.encoding;

import java.util.Iterator;

/** The standard's HL afixed array. */
public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {

  T get(int index);

  @Override
  Iterator<T> iterator();

  int size();
}
