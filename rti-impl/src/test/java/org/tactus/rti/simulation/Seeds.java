package org.tactus.rti.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Runs a simulation for many seeds, and names the one that fails. */
final class Seeds {
  /** One run. */
  interface Run {
    void with(long seed) throws Exception;
  }

  private Seeds() {}

  /**
   * Runs the seeds from {@code tactus.seed} on: {@code tactus.seeds} of them, or the usual count.
   */
  static void each(int usualCount, Run run) {
    long first = Long.getLong("tactus.seed", 1);
    for (long seed = first; seed < first + Integer.getInteger("tactus.seeds", usualCount); seed++) {
      try {
        run.with(seed);
      } catch (Exception | AssertionError e) {
        throw new AssertionError(
            "Failed with -Dtactus.seeds=1 -Dtactus.seed=" + seed + ": " + e, e);
      }
    }
  }

  /** The same for damaged input, whose claimed lengths must not be allocated. */
  static void eachFrugally(int usualCount, Run run) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    each(
        usualCount,
        seed -> {
          long before = threads.getCurrentThreadAllocatedBytes();
          run.with(seed);
          assertThat(threads.getCurrentThreadAllocatedBytes() - before)
              .as("bytes allocated")
              .isLessThan(32 << 20);
        });
  }
}
