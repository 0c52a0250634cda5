package org.tactus.rti.federate.time;

import java.util.concurrent.TimeUnit;

/** 11.6: how long a federate has been granted, and how long advancing, since each was last read. */
public final class Stopwatch {
  private long sinceNs = System.nanoTime();
  private boolean advancing;
  private long grantedNs;
  private long advancingNs;

  public long takeGrantedMs() {
    turnTo(advancing);
    long ms = TimeUnit.NANOSECONDS.toMillis(grantedNs);
    grantedNs -= TimeUnit.MILLISECONDS.toNanos(ms);
    return ms;
  }

  public long takeAdvancingMs() {
    turnTo(advancing);
    long ms = TimeUnit.NANOSECONDS.toMillis(advancingNs);
    advancingNs -= TimeUnit.MILLISECONDS.toNanos(ms);
    return ms;
  }

  void turnTo(boolean nowAdvancing) {
    long nowNs = System.nanoTime();
    if (advancing) {
      advancingNs += nowNs - sinceNs;
    } else {
      grantedNs += nowNs - sinceNs;
    }
    sinceNs = nowNs;
    advancing = nowAdvancing;
  }
}
