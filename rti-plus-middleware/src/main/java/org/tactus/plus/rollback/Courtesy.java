package org.tactus.plus.rollback;

import java.util.concurrent.TimeUnit;

/**
 * Lends the processor to the RTI. Optimistic federates do not wait, so where they fill every core,
 * their messages would be passed on only as time slices end, and come as stragglers.
 */
final class Courtesy {
  /** A yield that takes this long went to a thread that does not give the processor back. */
  private static final long LOST_SLICE_NS = TimeUnit.MILLISECONDS.toNanos(1);

  /** At most one part in so many of the federate's time is lost in that way. */
  private static final int BEARABLE_PART = 10;

  private long resumeNs = System.nanoTime();

  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  void giveWay() {
    long startNs = System.nanoTime();
    if (startNs - resumeNs >= 0) {
      Thread.yield();
      long tookNs = System.nanoTime() - startNs;
      resumeNs = startNs + (tookNs > LOST_SLICE_NS ? BEARABLE_PART * tookNs : 0);
    }
  }
}
