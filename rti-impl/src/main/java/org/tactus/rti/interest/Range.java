package org.tactus.rti.interest;

/** The half-open range [lower, upper) of one dimension. */
public record Range(int dimension, long lower, long upper) {
  public Range {
    if (lower < 0 || lower >= upper) {
      throw new IllegalArgumentException("[" + lower + ", " + upper + ") is not a range");
    }
  }
}
