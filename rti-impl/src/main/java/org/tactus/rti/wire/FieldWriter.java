package org.tactus.rti.wire;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.tactus.rti.jit.NotInlined;

/** Writes the little-endian fields of one message in turn, into a buffer that grows to fit. */
final class FieldWriter {
  private static final int USUAL_CAPACITY = 1024;
  private static final int KEPT_CAPACITY = 1 << 20;

  private byte[] bytes = new byte[USUAL_CAPACITY];
  private final UnsafeBuffer buffer = new UnsafeBuffer(bytes);
  private int at;

  DirectBuffer buffer() {
    return buffer;
  }

  int length() {
    return at;
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, at);
  }

  /** Begins the next message. A large buffer is kept only while the messages are large. */
  void clear() {
    boolean wasteful = bytes.length > KEPT_CAPACITY && at < bytes.length / 4;
    at = 0;
    if (wasteful) {
      resize(USUAL_CAPACITY);
    }
  }

  void uint8(int value) {
    int i = claim(1);
    bytes[i] = (byte) value;
  }

  /** Writes two 16-bit fields, as headers have them. */
  void pair(int first, int second) {
    int32(first | second << Short.SIZE);
  }

  @NotInlined
  void int32(int value) {
    int i = claim(Integer.BYTES);
    byte[] to = bytes;
    to[i] = (byte) value;
    to[i + 1] = (byte) (value >> 8);
    to[i + 2] = (byte) (value >> 16);
    to[i + 3] = (byte) (value >> 24);
  }

  void int64(long value) {
    int32((int) value);
    int32((int) (value >> Integer.SIZE));
  }

  /** Writes a length and as many bytes. */
  @NotInlined
  void counted(byte[] value) {
    int32(value.length);
    int i = claim(value.length);
    System.arraycopy(value, 0, bytes, i, value.length);
  }

  private int claim(int length) {
    int from = at;
    if (length > bytes.length - from) {
      resize(Math.addExact(from + from / 2 + USUAL_CAPACITY, length));
    }
    at = from + length;
    return from;
  }

  private void resize(int capacity) {
    bytes = Arrays.copyOf(bytes, capacity);
    buffer.wrap(bytes);
  }
}
