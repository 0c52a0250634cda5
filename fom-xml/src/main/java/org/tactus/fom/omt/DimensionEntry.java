package org.tactus.fom.omt;

/** A dimension. Its default range is half open, and an empty one stands for Excluded. */
public record DimensionEntry(
    String name, long upperBound, long defaultLower, long defaultUpper, Origin origin)
    implements Entry {
  public DimensionEntry {
    if (defaultLower < 0 || defaultLower > defaultUpper || defaultUpper > upperBound) {
      throw new IllegalArgumentException("the default range of " + name + " is out of bounds");
    }
  }

  /** Returns a dimension with the largest upper bound and no default range. */
  public static DimensionEntry unbounded(String name, Origin origin) {
    return new DimensionEntry(name, Long.MAX_VALUE, 0, 0, origin);
  }

  /** Returns the default range as the OMT spells it. */
  public String defaultRange() {
    return defaultLower == defaultUpper
        ? "Excluded"
        : "[" + defaultLower + ".." + defaultUpper + ")";
  }
}
