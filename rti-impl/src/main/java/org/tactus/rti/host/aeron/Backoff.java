package org.tactus.rti.host.aeron;

import java.util.concurrent.TimeUnit;
import org.tactus.rti.jit.NotInlined;

/**
 * Decides when a thread without work stops yielding and goes to sleep. A yield is the quickest wait
 * both with a spare core and among more processes than cores, as long as those wait too. Beside a
 * thread that computes, each yield loses a whole time slice, and sleeping is quicker.
 */
final class Backoff {
  /** A count and not a time, so that the turns of other processes do not use it up. */
  private static final int YIELDS = 500;

  private static final long LOST_SLICE_NS = TimeUnit.MILLISECONDS.toNanos(1);

  /** Lost slices are forgiven at this part of the time that passes, and add up beyond it. */
  private static final int BEARABLE_PART = 4;

  private static final long CROWDED_NS = TimeUnit.MILLISECONDS.toNanos(50);

  private int yieldsLeft = YIELDS;
  private long lostNs;

  /** When the last slice was lost, or until when the thread does not yield. */
  private long crowdedNs = System.nanoTime();

  /** Says that there was work. */
  void reset() {
    yieldsLeft = YIELDS;
  }

  /** Yields once and returns true, or returns false if it is time to sleep. */
  @SuppressWarnings("ThreadPriorityCheck")
  @NotInlined
  boolean pause(Medium medium) {
    long nowNs = System.nanoTime();
    if (yieldsLeft == 0 || nowNs - crowdedNs < 0) {
      yieldsLeft = 0;
      return false;
    }
    yieldsLeft--;
    Thread.yield();
    long backNs = System.nanoTime();
    if (backNs - nowNs > LOST_SLICE_NS) {
      lostNs = Math.max(0, lostNs - (backNs - crowdedNs) / BEARABLE_PART) + (backNs - nowNs);
      crowdedNs = backNs;
      if (lostNs > medium.unbearableNs) {
        lostNs = medium.unbearableNs;
        crowdedNs += CROWDED_NS;
      }
    }
    return true;
  }
}
