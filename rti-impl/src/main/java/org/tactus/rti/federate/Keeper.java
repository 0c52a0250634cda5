package org.tactus.rti.federate;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.jit.NotInlined;

/**
 * Drives the link while the federate stays out of the RTI: it sends what was held back, answers the
 * executive's handshakes, and reads ahead up to a budget, past which the senders are held back.
 */
final class Keeper implements Runnable {
  static final long BUSY_PERIOD_NS = TimeUnit.MILLISECONDS.toNanos(1);

  private static final long CALM_PERIOD_NS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long READ_AHEAD_BYTES = 16 << 20;
  private static final int ROUNDS_PER_TURN = 16;

  /** How many busy periods pass after the last work before the keeper calms down. */
  private static final int BUSY_TURNS = 10;

  private final ReentrantLock lock;
  private final Channel channel;
  private final Pulse pulse;
  private final Sleepers sleepers;
  private final LongSupplier queuedBytes;
  private final BooleanSupplier afterWork;
  private volatile @Nullable Thread thread;
  private volatile boolean stopped;

  /** Set if the keeper found the lock taken, so that the holder takes the turn for it. */
  private volatile boolean turnMissed;

  private volatile int busyTurns;
  private long pumps;

  /** {@code afterWork} runs under the lock, and says whether the link is closed for good. */
  Keeper(
      ReentrantLock lock,
      Channel channel,
      Pulse pulse,
      Sleepers sleepers,
      LongSupplier queuedBytes,
      BooleanSupplier afterWork) {
    this.lock = lock;
    this.channel = channel;
    this.pulse = pulse;
    this.sleepers = sleepers;
    this.queuedBytes = queuedBytes;
    this.afterWork = afterWork;
  }

  /** Under the lock: makes sure that output which the call left behind goes soon. */
  void afterCall() {
    if (turnMissed) {
      turn();
    } else if (channel.owesOutput() && busyTurns == 0) {
      busyTurns = BUSY_TURNS;
      LockSupport.unpark(thread);
    }
  }

  void stop() {
    stopped = true;
    LockSupport.unpark(thread);
  }

  @Override
  public void run() {
    thread = Thread.currentThread();
    while (!stopped) {
      boolean calm = busyTurns == 0;
      LockSupport.parkNanos(calm ? CALM_PERIOD_NS : BUSY_PERIOD_NS);
      if (calm && busyTurns > 0) {
        // Woken by a send, whose burst may go on.
        continue;
      }
      if (!lock.tryLock()) {
        turnMissed = true;
        channel.keepAliveOnErrand();
        continue;
      }
      try {
        turn();
        if (afterWork.getAsBoolean()) {
          return;
        }
      } finally {
        lock.unlock();
      }
    }
  }

  @NotInlined
  private void turn() {
    turnMissed = false;
    pulse.observe();
    boolean worked = channel.owesOutput();
    if (pumps != channel.pumps()) {
      channel.flush();
    } else if (queuedBytes.getAsLong() >= READ_AHEAD_BYTES) {
      pulse.volunteer();
      channel.keepAlive();
    } else if (sleepers.any()) {
      // The thread that waits for the link reads it as soon as it gets a core.
      channel.keepAlive();
    } else {
      for (int round = 0;
          round < ROUNDS_PER_TURN
              && queuedBytes.getAsLong() < READ_AHEAD_BYTES
              && channel.pump() > 0;
          round++) {
        worked = true;
      }
    }
    pumps = channel.pumps();
    busyTurns = worked ? BUSY_TURNS : Math.max(0, busyTurns - 1);
  }
}
