package hla.rti1516e;

import java.io.Serializable;

/** A range on a dimension: the lower bound is inside it, the upper is not. */
public final class RangeBounds implements Serializable {
  private static final long serialVersionUID = 1L;

  public final long lower;
  public final long upper;

  public RangeBounds(long l, long u) {
    lower = l;
    upper = u;
  }

  @Override
  public boolean equals(Object o) {
    return o instanceof RangeBounds that && lower == that.lower && upper == that.upper;
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(lower) + Long.hashCode(upper);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + ")";
  }
}
