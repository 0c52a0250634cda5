package org.tactus.plus.sharedstate;

/** The adaptive mode's choice for one variable, from its recent writes per read. */
final class Demand {
  private static final int READS_PER_DECISION = 16;

  private long reads;
  private long writes;
  private long lastCount = -1;

  void read() {
    reads++;
  }

  /** Notes how often the owner has written the variable in all. */
  void written(long count) {
    if (lastCount >= 0) {
      writes += Math.max(count - lastCount, 0);
    }
    lastCount = count;
  }

  /**
   * Says whether the variable should be pushed. Pushing resumes only at half the threshold, so that
   * a ratio close to it does not flip the choice again and again.
   */
  boolean wantsPush(boolean isPushed, int writesPerRead) {
    if (reads < READS_PER_DECISION && writes < (long) READS_PER_DECISION * writesPerRead) {
      return isPushed || (lastCount < 0 && reads > 0);
    }
    boolean push = writes * (isPushed ? 1 : 2) < reads * writesPerRead;
    reads = 0;
    writes = 0;
    return push;
  }
}
