package org.tactus.examples.bench;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A message's value: an HLAopaqueData of 100 bytes in all, which starts with a few numbers. */
final class Payload {
  private static final int BYTES = 100;

  private Payload() {}

  static byte[] of(long number) {
    return start().putLong(number).array();
  }

  static byte[] of(long first, long second, long third) {
    return start().putLong(first).putLong(second).putLong(third).array();
  }

  /** The number at an index, or -1 if the value is missing or cut. */
  static long number(byte @Nullable [] payload, int index) {
    return payload == null || payload.length != BYTES
        ? -1
        : ByteBuffer.wrap(payload).getLong(Integer.BYTES + index * Long.BYTES);
  }

  private static ByteBuffer start() {
    return ByteBuffer.allocate(BYTES).putInt(BYTES - Integer.BYTES);
  }
}
