package org.tactus.rti.host.aeron;

import org.agrona.concurrent.IdleStrategy;

/** What an Aeron client does, again and again, while it waits for the driver's answer. */
record Awaiting(Runnable step) implements IdleStrategy {
  @Override
  public void idle() {
    step.run();
  }

  @Override
  public void idle(int workCount) {
    if (workCount == 0) {
      idle();
    }
  }

  @Override
  public void reset() {}
}
