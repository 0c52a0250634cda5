package org.tactus.rti.host.aeron;

import java.io.IOException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.agrona.CloseHelper;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Waiter;

/**
 * Lets a federate's threads sleep until its socket has something. The first sleeper watches the
 * socket, and wakes the others when it leaves.
 */
final class Bell implements AutoCloseable {
  private static final long MILLISECOND_NS = TimeUnit.MILLISECONDS.toNanos(1);

  /** A selector knows only whole milliseconds, so shorter waits are naps of this length. */
  private static final long NAP_NS = TimeUnit.MICROSECONDS.toNanos(100);

  private final Selector selector;
  private final SleepFlag flag;
  private final Medium medium;
  private final Runnable onRing;
  private final List<Thread> parked = new ArrayList<>();
  private volatile long sleepLimitNs = Long.MAX_VALUE;
  private @Nullable Sleeper watcher;
  private boolean closed;

  Bell(SelectableChannel socket, SleepFlag flag, Medium medium, Runnable onRing)
      throws IOException {
    this.medium = medium;
    this.flag = flag;
    this.onRing = onRing;
    selector = Selector.open();
    socket.register(selector, SelectionKey.OP_READ);
  }

  Waiter newWaiter() {
    return new Sleeper();
  }

  void limitSleep(long limitNs) {
    sleepLimitNs = limitNs;
  }

  synchronized void wakeAll() {
    if (watcher != null) {
      selector.wakeup();
    }
    parked.forEach(LockSupport::unpark);
  }

  /** After this, no thread touches the flag, whose memory may then be unmapped. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      wakeAll();
    }
    CloseHelper.quietClose(selector);
  }

  private final class Sleeper implements Waiter {
    private final Backoff backoff = new Backoff();
    private volatile boolean woken;
    private @Nullable Thread parkedThread;
    private long news = -2;

    @Override
    public void reset() {
      backoff.reset();
    }

    @Override
    @NotInlined
    public void idle(long maxNs) {
      long startNs = System.nanoTime();
      for (long leftNs = maxNs; leftNs > 0 && !woken && !takeNews(); ) {
        if (!backoff.pause(medium)) {
          sleep(Math.min(leftNs, sleepLimitNs));
          takeNews();
          break;
        }
        leftNs = medium.flagTellsAll ? maxNs - (System.nanoTime() - startNs) : 0;
      }
      if (woken) {
        woken = false;
      }
    }

    @Override
    public void wake() {
      woken = true;
      synchronized (Bell.this) {
        if (watcher == this) {
          selector.wakeup();
        } else if (parkedThread != null) {
          LockSupport.unpark(parkedThread);
        }
      }
    }

    /** The caller polls after each wait, and so sees all that this has counted. */
    private boolean takeNews() {
      synchronized (Bell.this) {
        long before = news;
        news = closed ? news : flag.news();
        return news != before;
      }
    }

    @NotInlined
    private void sleep(long maxNs) {
      boolean watching;
      synchronized (Bell.this) {
        if (woken || (!closed && !flag.raise(news))) {
          return;
        }
        watching = watcher == null && !closed && maxNs >= MILLISECOND_NS;
        if (watching) {
          watcher = this;
        } else {
          parkedThread = Thread.currentThread();
          parked.add(parkedThread);
        }
      }
      if (watching) {
        watch(maxNs);
      } else {
        park(maxNs < MILLISECOND_NS ? Math.min(maxNs, NAP_NS) : maxNs);
      }
    }

    @NotInlined
    private void watch(long maxNs) {
      try {
        if (selector.select(key -> {}, maxNs / MILLISECOND_NS) > 0) {
          onRing.run();
        }
      } catch (IOException | ClosedSelectorException linkIsClosing) {
        LockSupport.parkNanos(NAP_NS);
      } finally {
        synchronized (Bell.this) {
          watcher = null;
          wakeAll();
        }
      }
    }

    private void park(long ns) {
      LockSupport.parkNanos(this, ns);
      synchronized (Bell.this) {
        parked.remove(parkedThread);
        parkedThread = null;
      }
    }
  }
}
