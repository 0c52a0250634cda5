package org.tactus.plus.reckoning;

/** A position, velocity or acceleration. Leave z at 0 for motion in a plane. */
public record Vector(double x, double y, double z) {
  /** The origin, or rest. */
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** Refuses a coordinate that is not finite, which no threshold could catch. */
  public Vector {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      throw new IllegalArgumentException(
          "A coordinate of (%s, %s, %s) is not finite".formatted(x, y, z));
    }
  }

  /** Returns this vector plus a multiple of another. */
  public Vector plus(Vector other, double factor) {
    return new Vector(x + other.x * factor, y + other.y * factor, z + other.z * factor);
  }

  /** Returns the Euclidean distance to another vector. */
  public double distanceTo(Vector other) {
    return Math.hypot(Math.hypot(x - other.x, y - other.y), z - other.z);
  }
}
