package org.tactus.rti.simulation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;

/** Damages bytes in the ways that upset parsers. */
final class Mutations {
  private static final int[] EXTREMES = {
    0, 1, -1, 255, 65_535, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  private Mutations() {}

  static byte[] of(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length);
    switch (random.nextInt(5)) {
      case 0 -> bytes = Arrays.copyOf(bytes, at);
      case 1 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
      case 2 -> bytes[at] = (byte) random.nextInt(8);
      case 3 -> bytes[at] = (byte) random.nextInt(256);
      default ->
          ByteBuffer.wrap(bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(Math.min(at, bytes.length - 4), EXTREMES[random.nextInt(EXTREMES.length)]);
    }
    return bytes;
  }
}
