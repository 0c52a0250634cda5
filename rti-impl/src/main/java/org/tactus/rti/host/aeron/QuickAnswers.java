package org.tactus.rti.host.aeron;

import java.util.concurrent.TimeUnit;

/**
 * Learns after which links' messages the executive should keep its core for a moment. A federate on
 * another core can answer in less time than a yield and the way back take. One on the same core
 * cannot answer at all until the executive yields.
 */
final class QuickAnswers {
  /** About what the two context switches take in a virtual machine. */
  static final long WAIT_NS = TimeUnit.MICROSECONDS.toNanos(8);

  /** How many waits in a row may fail. */
  private static final int MOST_CREDIT = 3;

  /** How many waits are then left out before the next try, as threads move between cores. */
  private static final int LEFT_OUT = 250;

  /** By link, modulo the length: the credit or, below zero, the waits that are still left out. */
  private final int[] scores = new int[64];

  boolean isLikely(int link) {
    int at = link % scores.length;
    if (scores[at] >= 0) {
      return true;
    }
    scores[at]++;
    return false;
  }

  void learn(int link, boolean answered) {
    int at = link % scores.length;
    int score = scores[at];
    if (answered) {
      scores[at] = Math.min(score + 1, MOST_CREDIT);
    } else {
      scores[at] = score > 0 ? score - 1 : -LEFT_OUT;
    }
  }
}
