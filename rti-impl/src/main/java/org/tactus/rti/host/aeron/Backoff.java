package org.tactus.rti.host.aeron;


/**
 * Decides when a thread without work stops yielding and goes to sleep. A yield is the quickest wait
 * both with a spare core and among more processes than cores, as long as those wait too.
 */
final class Backoff {
  private static final long YIELD_NS = Long.getLong("tune.yield", 200) * 1000;

  /** A yield this long has lost the core to a thread that computes, for a whole time slice. */
  private static final long LOST_SLICE_NS = Long.getLong("tune.slice", 1000) * 1000;

  /** A sleeper that is woken takes the core at once, so for this long it is better to sleep. */
  private static final long CROWDED_NS = Long.getLong("tune.crowded", 20000) * 1000;

  private boolean eager = true;
  private long yieldUntilNs;
  private long crowdedUntilNs = System.nanoTime();

  /** Says that there was work. */
  void reset() {
    eager = true;
  }

  /** Yields once and returns true, or returns false if it is time to sleep. */
  @SuppressWarnings("ThreadPriorityCheck")
  boolean pause() {
    long nowNs = System.nanoTime();
    if (eager) {
      eager = false;
      yieldUntilNs = nowNs - crowdedUntilNs < 0 ? nowNs : nowNs + YIELD_NS;
    }
    if (nowNs - yieldUntilNs >= 0) {
      return false;
    }
    Thread.yield();
    long backNs = System.nanoTime();
    if (backNs - nowNs > LOST_SLICE_NS) {
      crowdedUntilNs = backNs + CROWDED_NS;
    }
    return true;
  }
}
