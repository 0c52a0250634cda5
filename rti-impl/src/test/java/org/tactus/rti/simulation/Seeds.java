package org.tactus.rti.simulation;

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
}
