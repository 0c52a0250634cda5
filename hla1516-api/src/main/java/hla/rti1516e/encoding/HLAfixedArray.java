package hla.rti1516e.encoding;

import java.util.Iterator;

/** An array of known length, encoded with no count. */
public interface HLAfixedArray<T extends DataElement> extends DataElement, Iterable<T> {

  T get(int index);

  @Override
  Iterator<T> iterator();

  int size();
}
