package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.RTIinternalError;
import org.jspecify.annotations.Nullable;

/** How far the federate may run ahead of GVT: the memory budget, the window, and its own luck. */
final class Optimism {
  private static final int MIN_STEPS = 16;
  private static final int FIRST_STEPS = 256;
  private static final int MAX_STEPS = 4096;
  private static final int EVENTS_PER_REVIEW = 128;

  /** The limit falls while more than one event in so many is undone. */
  private static final int BEARABLE_PART = 12;

  private final long budget;
  private final @Nullable LogicalTimeInterval<?> window;
  private final TimeStatus status;
  private final Counters counters;
  private final int minSteps;
  private int steps;
  private long processedAtReview;
  private long rolledBackAtReview;

  Optimism(
      RollbackOptions options,
      LogicalTimeFactory<?, ?> factory,
      TimeStatus status,
      Counters counters)
      throws RTIinternalError {
    this.budget = options.memoryBudget;
    this.window = options.window == null ? null : Time.interval(options.window, factory);
    // GVT trails by a round, even when all federates are level.
    this.minSteps = Math.min(MAX_STEPS, Math.max(MIN_STEPS, options.gvtInterval));
    this.steps = Math.max(FIRST_STEPS, minSteps);
    this.status = status;
    this.counters = counters;
  }

  /** Whether an unsafe grant at this time may be added to the history. */
  boolean allows(Time grant, Time gvt, History history) {
    review();
    Step newest = history.newest();
    if (status.mustBeSafe(grant)) {
      return false;
    } else if (newest != null && grant.isBefore(newest.reach)) {
      // Waiting would free nothing: GVT cannot pass this grant, nor the step commit before it does.
      return true;
    } else if (history.bytes() >= budget) {
      return false;
    }
    return !gvt.isBefore(grant)
        || (history.size() < steps
            && (window == null || !status.after(gvt, window).isBefore(grant)));
  }

  /** Work that is undone takes the processor from those who hold GVT back. */
  private void review() {
    long processed = counters.processed - processedAtReview;
    if (processed >= EVENTS_PER_REVIEW) {
      boolean wasteful = BEARABLE_PART * (counters.rolledBack - rolledBackAtReview) > processed;
      steps = wasteful ? Math.max(minSteps, steps / 2) : Math.min(MAX_STEPS, steps + steps / 8);
      processedAtReview = counters.processed;
      rolledBackAtReview = counters.rolledBack;
    }
  }
}
