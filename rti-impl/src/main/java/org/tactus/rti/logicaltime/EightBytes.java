package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;

/** The encoding of all standard times and intervals: eight bytes, big-endian. */
final class EightBytes {

  private EightBytes() {}

  @NotInlined
  static void write(long bits, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(noRoom(buffer, offset));
    }
    for (int i = 0; i < Long.BYTES; i++) {
      buffer[offset + i] = (byte) (bits >> (Long.SIZE - Byte.SIZE * (i + 1)));
    }
  }

  @NotInlined
  static long read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(noRoom(buffer, offset));
    }
    long bits = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      bits = bits << Byte.SIZE | (buffer[offset + i] & 0xff);
    }
    return bits;
  }

  private static boolean fits(byte @Nullable [] buffer, int offset) {
    return buffer != null && offset >= 0 && offset <= buffer.length - Long.BYTES;
  }

  private static String noRoom(byte @Nullable [] buffer, int offset) {
    return "A time or interval takes 8 bytes, which do not fit at offset "
        + offset
        + " of "
        + (buffer == null ? "null" : buffer.length + " bytes");
  }
}
