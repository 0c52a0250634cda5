package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAvariableArray;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A count, then that many elements (4.13.9.4). Decoding reuses the elements that it has. */
final class VariableArray<T extends DataElement> extends Row<T> implements HLAvariableArray<T> {
  /**
   * The factories that this thread is asking for an element only to learn its boundary. A type that
   * contains an array of itself would otherwise be asked without end.
   */
  private static final ThreadLocal<Set<Class<?>>> PROBING = ThreadLocal.withInitial(HashSet::new);

  /** With such a type the bytes choose the depth, which must stay within the thread's stack. */
  private static final int DEEPEST = 200;

  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  private final @Nullable DataElementFactory<T> factory;
  private int probedBoundary;

  VariableArray(@Nullable DataElementFactory<T> factory) {
    this.factory = factory;
  }

  @Override
  public void addElement(T element) {
    append(element);
  }

  @Override
  public void resize(int newSize) {
    if (newSize < 0) {
      throw new IllegalArgumentException("An array cannot have " + newSize + " elements");
    }
    while (size() < newSize) {
      grow();
    }
    elements.subList(newSize, size()).clear();
  }

  private void grow() {
    if (factory == null) {
      throw new IllegalStateException("An HLAvariableArray needs a DataElementFactory to grow");
    }
    append(factory.createElement(size()));
  }

  /** The boundary belongs to the type, so an empty array has that of a full one. */
  @Override
  public int getOctetBoundary() {
    return Math.max(
        Integer.BYTES, elements.isEmpty() ? probeBoundary() : get(0).getOctetBoundary());
  }

  private int probeBoundary() {
    if (probedBoundary == 0 && factory != null && PROBING.get().add(factory.getClass())) {
      try {
        probedBoundary = factory.createElement(0).getOctetBoundary();
      } finally {
        PROBING.get().remove(factory.getClass());
      }
    }
    return probedBoundary;
  }

  @Override
  public int getEncodedLength() {
    return Padding.endOfRow(Integer.BYTES, elements);
  }

  @Override
  void write(ByteWrapper out) {
    out.putInt(size());
    super.write(out);
  }

  /**
   * Grows as it reads, so that a false count costs no more memory than the bytes that came with it.
   */
  @Override
  void read(ByteWrapper in) throws DecoderException {
    int count = readCount(in, 1);
    if (factory == null && count > size()) {
      throw new DecoderException(
          "An HLAvariableArray needs a DataElementFactory to decode " + count + " elements");
    }
    int[] depth = DEPTH.get();
    try {
      if (++depth[0] > DEEPEST) {
        throw new DecoderException("Arrays are nested more than " + DEEPEST + " deep");
      }
      for (int i = 0; i < count; i++) {
        if (i == size()) {
          grow();
        }
        Padding.readAligned(get(i), in);
      }
    } finally {
      depth[0]--;
    }
    resize(count);
  }
}
