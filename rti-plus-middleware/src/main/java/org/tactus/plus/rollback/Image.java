package org.tactus.plus.rollback;

import java.util.Arrays;
import java.util.List;

/** A state as bytes, and the objects that it refers to but does not contain. */
final class Image {
  static final Image EMPTY = new Image(new byte[0], List.of());
  static final int BYTES_PER_REFERENCE = 8;

  final byte[] bytes;
  final List<Object> references;

  Image(byte[] bytes, List<Object> references) {
    this.bytes = bytes;
    this.references = references;
  }

  long size() {
    return bytes.length + (long) BYTES_PER_REFERENCE * references.size();
  }

  /** True only of equal states, though equal states can have different images. */
  boolean matches(Image other) {
    return Arrays.equals(bytes, other.bytes) && references.equals(other.references);
  }
}
