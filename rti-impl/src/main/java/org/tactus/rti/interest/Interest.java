package org.tactus.rti.interest;

import org.jspecify.annotations.Nullable;

/**
 * The terms of a subscription.
 *
 * @param rateName the update rate's designator, or empty for no reduction
 * @param rate in Hz; infinite for no reduction
 */
public record Interest(boolean active, String rateName, double rate) {
  public static Interest unreduced(boolean active) {
    return new Interest(active, "", Double.POSITIVE_INFINITY);
  }

  /** The one that asks more of a publisher: active before passive, then the higher rate. */
  public Interest stronger(@Nullable Interest other) {
    if (other == null) {
      return this;
    }
    return (active == other.active ? rate >= other.rate : active) ? this : other;
  }
}
