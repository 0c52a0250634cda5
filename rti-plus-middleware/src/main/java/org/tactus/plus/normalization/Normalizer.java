package org.tactus.plus.normalization;

import hla.rti1516e.RangeBounds;
import java.util.function.DoubleUnaryOperator;

/**
 * Maps numbers onto a dimension's points, 0 to its upper bound less one, in ascending order. A
 * number outside the domain goes to the nearer end.
 */
public final class Normalizer {
  private final DoubleUnaryOperator toPoints;
  private final long upperBound;

  private Normalizer(DoubleUnaryOperator toPoints, long upperBound) {
    if (upperBound < 1) {
      throw new IllegalArgumentException(
          "A dimension's upper bound must be positive, not " + upperBound);
    }
    this.toPoints = toPoints;
    this.upperBound = upperBound;
  }

  /** {@code (x - lowest) / (highest - lowest) * (upperBound - 1)}, rounded down. */
  public static Normalizer linear(double lowest, double highest, long upperBound) {
    requireDomain(lowest, highest);
    double last = (double) (upperBound - 1);
    return new Normalizer(
        x -> x >= highest ? last : (x - lowest) * last / (highest - lowest), upperBound);
  }

  /** Linear in the logarithm, so that each power of ten gets as many points. */
  public static Normalizer logarithmic(double lowest, double highest, long upperBound) {
    requireDomain(lowest, highest);
    if (lowest <= 0) {
      throw new IllegalArgumentException(
          "A logarithmic domain must be positive, but starts at " + lowest);
    }
    DoubleUnaryOperator linear =
        linear(Math.log10(lowest), Math.log10(highest), upperBound).toPoints;
    return new Normalizer(x -> linear.applyAsDouble(Math.log10(Math.max(x, lowest))), upperBound);
  }

  /** Covers all numbers, and is finest within {@code size} of the centre. */
  public static Normalizer hyperbolicTangent(double centre, double size, long upperBound) {
    requireDomain(centre, centre + size);
    DoubleUnaryOperator linear = linear(-1, 1, upperBound).toPoints;
    return new Normalizer(x -> linear.applyAsDouble(Math.tanh((x - centre) / size)), upperBound);
  }

  private static void requireDomain(double lowest, double highest) {
    if (!Double.isFinite(highest - lowest) || lowest >= highest) {
      throw new IllegalArgumentException(
          "The domain from " + lowest + " to " + highest + " is empty or not finite");
    }
  }

  /** Returns the dimension's upper bound. */
  public long upperBound() {
    return upperBound;
  }

  /** Returns a number's point. */
  public long point(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException("NaN has no place on a dimension");
    }
    return Math.max(0, Math.min(upperBound - 1, (long) toPoints.applyAsDouble(value)));
  }

  /** Returns the range that holds the points of all numbers from one to another, both included. */
  public RangeBounds range(double from, double to) {
    if (from > to) {
      throw new IllegalArgumentException("The range from " + from + " to " + to + " is empty");
    }
    return new RangeBounds(point(from), point(to) + 1);
  }
}
