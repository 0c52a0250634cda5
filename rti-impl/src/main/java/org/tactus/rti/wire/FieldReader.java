package org.tactus.rti.wire;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.tactus.rti.jit.NotInlined;

/** Reads the little-endian fields of one message in turn. No read goes past the message's end. */
final class FieldReader {
  private byte[] copy = Passel.NO_BYTES;
  private byte[] bytes = copy;
  private int start;
  private int at;
  private int end;

  /** Turns to a message. One that is not on the heap is a piece of a link, and is copied. */
  void wrap(DirectBuffer message) {
    int length = message.capacity();
    byte[] array = message.byteArray();
    if (array != null) {
      bytes = array;
      start = message.wrapAdjustment();
    } else {
      if (copy.length < length) {
        copy = new byte[2 * length];
      }
      message.getBytes(0, copy, 0, length);
      bytes = copy;
      start = 0;
    }
    at = start;
    end = start + length;
  }

  /** Goes to an offset in the message. */
  void seek(int offset) {
    at = start + offset;
  }

  int uint8() {
    return bytes[skip(1)] & 0xff;
  }

  @NotInlined
  int uint16() {
    int i = skip(Short.BYTES);
    return (bytes[i] & 0xff) | (bytes[i + 1] & 0xff) << 8;
  }

  @NotInlined
  int int32() {
    int i = skip(Integer.BYTES);
    byte[] from = bytes;
    return (from[i] & 0xff)
        | (from[i + 1] & 0xff) << 8
        | (from[i + 2] & 0xff) << 16
        | from[i + 3] << 24;
  }

  long int64() {
    return (int32() & 0xffff_ffffL) | (long) int32() << Integer.SIZE;
  }

  /** Reads a length and as many bytes, which it returns only if they are wanted. */
  @NotInlined
  byte[] counted(boolean wanted) {
    int length = int32();
    int from = skip(length);
    return length == 0 || !wanted ? Passel.NO_BYTES : Arrays.copyOfRange(bytes, from, at);
  }

  /** Passes over some bytes, and returns where they begin. */
  int skip(int length) {
    int from = at;
    if (length < 0 || length > end - from) {
      throw pastTheEnd(length);
    }
    at = from + length;
    return from;
  }

  private static IllegalArgumentException pastTheEnd(int length) {
    return new IllegalArgumentException("a length of " + length + " runs past the end");
  }
}
