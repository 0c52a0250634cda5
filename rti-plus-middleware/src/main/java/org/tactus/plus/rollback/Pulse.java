package org.tactus.plus.rollback;

/** Comes due after so many steps or so much time, whichever is first. */
final class Pulse {
  private final int interval;
  private final long periodNs;
  private long steps;
  private long sinceNs = System.nanoTime();

  Pulse(RollbackOptions options) {
    interval = options.gvtInterval;
    periodNs = options.gvtPeriodNs;
  }

  /** A pulse that starts due. */
  static Pulse due(RollbackOptions options) {
    Pulse pulse = new Pulse(options);
    pulse.steps = pulse.interval;
    return pulse;
  }

  void countStep() {
    steps++;
  }

  boolean isDue() {
    return steps >= interval || (steps > 0 && System.nanoTime() - sinceNs >= periodNs);
  }

  void restart() {
    steps = 0;
    sinceNs = System.nanoTime();
  }
}
