package org.tactus.rti.executive.time;

import hla.rti1516e.LogicalTimeInterval;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.jit.NotInlined;

/**
 * Solves for the GALT of all federates at once.
 *
 * <p>Each regulator has a cap: its bound if nothing more reaches it. One that waits for its next
 * message may instead be woken at its GALT, and then send a lookahead later. Nothing can wake the
 * regulator with the least cap any earlier, so that cap is everyone else's GALT. Its own GALT is
 * the next cap, or the soonest that an answer to its own messages could come.
 */
public final class GaltSolver {
  private final TimeType timeType;
  private final MinTree<Bound> caps = new MinTree<>(Bound::compareTo);
  private final MinTree<LogicalTimeInterval<?>> wakeable = new MinTree<>(TimeType::compare);

  public GaltSolver(TimeType timeType) {
    this.timeType = timeType;
  }

  /**
   * Changes one federate's part.
   *
   * @param cap null if it does not regulate
   * @param lookahead null unless a message could cut its advance short
   */
  public void set(int slot, @Nullable Bound cap, @Nullable LogicalTimeInterval<?> lookahead) {
    caps.set(slot, cap);
    if (!Objects.equals(wakeable.get(slot), lookahead)) {
      wakeable.set(slot, lookahead);
    }
  }

  /** The least timestamp that anyone may still send, or null if nobody regulates. */
  public @Nullable Bound least() {
    return caps.least();
  }

  /** The slot of the regulator that holds time back, or -1. */
  public int slowest() {
    return caps.leastSlot();
  }

  public @Nullable Bound cap(int slot) {
    return caps.get(slot);
  }

  /**
   * A federate's GALT, or null if unbounded. The slowest regulator's may be a little low, but is
   * always enough for its own grant.
   */
  @NotInlined
  public @Nullable Bound galt(int slot) {
    Bound least = caps.least();
    if (least == null || slot != caps.leastSlot()) {
      return least;
    }
    Bound next = caps.leastExcept(slot);
    LogicalTimeInterval<?> lookahead = wakeable.leastExcept(slot);
    return lookahead == null
        ? next
        : timeType.after(least.time(), lookahead, least.strict()).min(next);
  }
}
