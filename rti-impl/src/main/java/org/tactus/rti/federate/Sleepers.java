package org.tactus.rti.federate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.Waiter;

/** The threads that wait for a link without the ambassador's lock, which they hold on each call. */
final class Sleepers {
  private static final long ENDED_STEP_NS = TimeUnit.MILLISECONDS.toNanos(10);

  private final ReentrantLock lock;
  private final Link link;
  private final Channel channel;
  private final List<Waiter> spare = new ArrayList<>();
  private final List<Waiter> asleep = new ArrayList<>();
  private long activity;
  private boolean sharesCores;

  Sleepers(ReentrantLock lock, Link link, Channel channel) {
    this.lock = lock;
    this.link = link;
    this.channel = channel;
  }

  boolean any() {
    return !asleep.isEmpty();
  }

  void wakeAll() {
    for (int i = 0; i < asleep.size(); i++) {
      asleep.get(i).wake();
    }
  }

  /** Gives up the lock for a short wait, which is the more eager the fresher the last traffic. */
  @NotInlined
  void sleep(long maxNs) {
    if (channel.ended()) {
      unlocked(() -> LockSupport.parkNanos(Math.min(maxNs, ENDED_STEP_NS)));
      return;
    }
    Waiter waiter = spare.isEmpty() ? link.newWaiter() : spare.remove(spare.size() - 1);
    if (activity != channel.activity()) {
      activity = channel.activity();
      waiter.reset();
    }
    asleep.add(waiter);
    lock.unlock();
    try {
      waiter.idle(maxNs);
    } finally {
      lock.lock();
      asleep.remove(waiter);
      spare.add(waiter);
    }
  }

  /** Waits until no thread uses the link, whose channel has ended, so that it can be closed. */
  void awaitNone() {
    while (any()) {
      wakeAll();
      unlocked(Thread::yield);
    }
  }

  /** From now on there are other threads to give way to, which a simulation has not. */
  void shareCores() {
    sharesCores = true;
  }

  void giveWay() {
    if (sharesCores) {
      unlocked(Thread::yield);
    }
  }

  private void unlocked(Runnable pause) {
    lock.unlock();
    try {
      pause.run();
    } finally {
      lock.lock();
    }
  }
}
