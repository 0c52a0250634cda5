package org.tactus.fom.model;

/** A dimension, whose values run from 0 to just below the upper bound. */
public record Dimension(
    int id, String name, long upperBound, long defaultLower, long defaultUpper) {
  /** Returns false if the dimension is Excluded from a region that does not mention it. */
  public boolean hasDefaultRange() {
    return defaultLower < defaultUpper;
  }
}
