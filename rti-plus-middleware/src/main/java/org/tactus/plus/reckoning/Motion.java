package org.tactus.plus.reckoning;

import java.nio.ByteBuffer;
import java.util.List;

/** How something moves at one time: what a dead-reckoned update carries. */
public record Motion(double time, Vector position, Vector velocity, Vector acceleration) {
  private static final int ENCODED_LENGTH = 10 * Double.BYTES;

  /** Refuses a time that is not finite. */
  public Motion {
    if (!Double.isFinite(time)) {
      throw new IllegalArgumentException("The time of a motion is " + time);
    }
  }

  /** Extrapolates to a time. */
  public Vector positionAt(double later) {
    double elapsed = later - time;
    return position.plus(velocity, elapsed).plus(acceleration, elapsed * elapsed / 2);
  }

  /** Encodes a fixed record of ten HLAfloat64BE: the time, then x, y and z of each vector. */
  public byte[] encode() {
    ByteBuffer out = ByteBuffer.allocate(ENCODED_LENGTH).putDouble(time);
    for (Vector vector : List.of(position, velocity, acceleration)) {
      out.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
    }
    return out.array();
  }

  /** Decodes what {@link #encode} gave. */
  public static Motion decode(byte[] bytes) {
    if (bytes.length != ENCODED_LENGTH) {
      throw new IllegalArgumentException(
          "A motion has " + ENCODED_LENGTH + " bytes, not " + bytes.length);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return new Motion(in.getDouble(), vector(in), vector(in), vector(in));
  }

  private static Vector vector(ByteBuffer in) {
    return new Vector(in.getDouble(), in.getDouble(), in.getDouble());
  }
}
