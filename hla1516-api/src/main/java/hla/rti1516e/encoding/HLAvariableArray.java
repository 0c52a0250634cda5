package hla.rti1516e.encoding;

import java.util.Iterator;

/** A count, then that many elements. */
public interface HLAvariableArray<T extends DataElement> extends DataElement, Iterable<T> {

  void addElement(T dataElement);

  T get(int index);

  @Override
  Iterator<T> iterator();

  void resize(int newSize);

  int size();
}
