package org.tactus.rti.logicaltime;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The encoding of all standard times and intervals: eight bytes, big-endian. */
final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private EightBytes() {}

  static void write(long bits, byte[] buffer, int offset) throws CouldNotEncode {
    if (!fits(buffer, offset)) {
      throw new CouldNotEncode(noRoom(buffer, offset));
    }
    LONGS.set(buffer, offset, bits);
  }

  static long read(byte[] buffer, int offset) throws CouldNotDecode {
    if (!fits(buffer, offset)) {
      throw new CouldNotDecode(noRoom(buffer, offset));
    }
    return (long) LONGS.get(buffer, offset);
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
