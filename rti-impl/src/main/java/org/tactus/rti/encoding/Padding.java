package org.tactus.rti.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.Collection;
import java.util.List;

/** The zeros that bring an element to its octet boundary, and the layout of elements in a row. */
final class Padding {
  private Padding() {}

  static int roundUp(int length, int boundary) {
    return length + Math.floorMod(-length, boundary);
  }

  /** Aligns, and zeroes what was skipped: the array may have been used before. */
  static void write(ByteWrapper out, int boundary) {
    int from = out.getPos();
    out.align(boundary);
    for (int i = from; i < out.getPos(); i++) {
      out.array()[i] = 0;
    }
  }

  static int largestBoundary(Collection<? extends DataElement> elements) {
    int boundary = 1;
    for (DataElement element : elements) {
      boundary = Math.max(boundary, element.getOctetBoundary());
    }
    return boundary;
  }

  /** Returns where a row of elements ends if it begins at {@code start}. */
  static int endOfRow(int start, List<? extends DataElement> elements) {
    int end = start;
    for (DataElement element : elements) {
      end = Math.addExact(roundUp(end, element.getOctetBoundary()), element.getEncodedLength());
    }
    return end;
  }

  static void writeAligned(DataElement element, ByteWrapper out) {
    // A federate's own element may leave the padding to its container.
    if (!(element instanceof Element)) {
      write(out, element.getOctetBoundary());
    }
    element.encode(out);
  }

  static void readAligned(DataElement element, ByteWrapper in) throws DecoderException {
    if (!(element instanceof Element)) {
      in.align(element.getOctetBoundary());
    }
    element.decode(in);
  }
}
