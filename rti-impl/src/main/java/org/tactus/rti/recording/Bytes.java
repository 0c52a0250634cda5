package org.tactus.rti.recording;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactus.fom.value.ValueText;

/** An array of bytes as a value. Nobody writes to the array once it is wrapped. */
final class Bytes implements Comparable<Bytes> {
  static final Bytes NONE = new Bytes(new byte[0]);

  private final byte[] array;

  Bytes(byte[] array) {
    this.array = array;
  }

  /** Copies an array that belongs to the RTI, which may pass null for no tag. */
  static Bytes copyOf(byte @Nullable [] array) {
    return array == null ? NONE : new Bytes(array.clone());
  }

  byte[] array() {
    return array;
  }

  boolean isEmpty() {
    return array.length == 0;
  }

  @Override
  public int compareTo(Bytes other) {
    return Arrays.compareUnsigned(array, other.array);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that && Arrays.equals(array, that.array);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(array);
  }

  @Override
  public String toString() {
    return ValueText.hex(array);
  }
}
