package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Elements one after another, each on its own boundary (4.13.9.1, 4.13.9.3). */
abstract class Row<T extends DataElement> extends Element implements Iterable<T> {
  final List<T> elements = new ArrayList<>();

  final void append(T element) {
    elements.add(Objects.requireNonNull(element, "A data element cannot be null"));
  }

  public final int size() {
    return elements.size();
  }

  public final T get(int index) {
    return elements.get(index);
  }

  @Override
  public final Iterator<T> iterator() {
    return Collections.unmodifiableList(elements).iterator();
  }

  @Override
  public int getOctetBoundary() {
    return Padding.largestBoundary(elements);
  }

  @Override
  public int getEncodedLength() {
    return Padding.endOfRow(0, elements);
  }

  @Override
  void write(ByteWrapper out) {
    for (T element : elements) {
      Padding.writeAligned(element, out);
    }
  }

  @Override
  void read(ByteWrapper in) throws DecoderException {
    for (T element : elements) {
      Padding.readAligned(element, in);
    }
  }

  @Override
  final Object content() {
    return elements;
  }
}
