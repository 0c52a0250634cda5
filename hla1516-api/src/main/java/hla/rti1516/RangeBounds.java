package hla.rti1516;

import java.io.Serializable;

/** A range on a dimension: the lower bound is inside it, the upper is not. */
public final class RangeBounds implements Serializable {
  private static final long serialVersionUID = 1L;

  public long lower;
  public long upper;

  public RangeBounds(long lower, long upper) {
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RangeBounds that && lower == that.lower && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(lower) + Long.hashCode(upper);
  }
}
