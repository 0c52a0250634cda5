package org.tactus.rti.host;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.host.stream.Deframer;
import org.tactus.rti.host.stream.FederatePipe;
import org.tactus.rti.link.Waiter;

/** Either end of a pipe inside one JVM. */
final class MemoryPipe implements FederatePipe {
  private static final int CAPACITY = 256 << 10;

  private final Queue<UnsafeBuffer> inbox = new ConcurrentLinkedQueue<>();
  private final AtomicInteger inboxLength = new AtomicInteger();
  private final Queue<Thread> sleepers = new ConcurrentLinkedQueue<>();
  private final MemoryPipe farEnd;
  private final Runnable alertFarEnd;

  /** Whether bytes or room have come since this end last looked. */
  private volatile boolean news;

  private volatile boolean closed;
  private volatile long lastHeardNs = System.nanoTime();

  /** Makes a federate's end, which runs the executive whenever it has given it work. */
  MemoryPipe(Runnable executive) {
    alertFarEnd = executive;
    farEnd = new MemoryPipe(this, this::alert);
  }

  private MemoryPipe(MemoryPipe farEnd, Runnable alertFarEnd) {
    this.farEnd = farEnd;
    this.alertFarEnd = alertFarEnd;
  }

  MemoryPipe farEnd() {
    return farEnd;
  }

  @Override
  public int write(DirectBuffer buffer, int offset, int length) {
    if (farEnd.inboxLength.get() >= CAPACITY) {
      return 0;
    }
    byte[] copy = new byte[length];
    buffer.getBytes(offset, copy);
    farEnd.inboxLength.addAndGet(length);
    farEnd.inbox.add(new UnsafeBuffer(copy));
    return length;
  }

  @Override
  public void push() {
    farEnd.lastHeardNs = System.nanoTime();
    alertFarEnd.run();
  }

  @Override
  public int read(Deframer deframer) {
    int read = 0;
    boolean wasFull = false;
    for (UnsafeBuffer piece; deframer.wantsMore() && (piece = inbox.peek()) != null; ) {
      read += piece.capacity();
      if (deframer.feed(piece, 0, piece.capacity())) {
        inbox.remove();
        wasFull |= inboxLength.getAndAdd(-piece.capacity()) >= CAPACITY;
      }
    }
    if (wasFull) {
      alertFarEnd.run();
    }
    return read;
  }

  @Override
  public @Nullable String failure() {
    return farEnd.closed ? "the far end closed the link" : null;
  }

  @Override
  public long lastHeardNs() {
    return lastHeardNs;
  }

  @Override
  public boolean isDelivered() {
    return true;
  }

  @Override
  public void close() {
    closed = true;
    inbox.clear();
    alertFarEnd.run();
    alert();
  }

  @Override
  public int drive() {
    news = false;
    return 0;
  }

  @Override
  public boolean holdsOutput() {
    return false;
  }

  @Override
  public int batchLength() {
    return 0;
  }

  private void alert() {
    news = true;
    sleepers.forEach(LockSupport::unpark);
  }

  @Override
  public Waiter newWaiter() {
    return new Waiter() {
      private final AtomicBoolean woken = new AtomicBoolean();
      private volatile @Nullable Thread sleeper;

      @Override
      public void reset() {}

      @Override
      public void idle(long maxNs) {
        Thread self = Thread.currentThread();
        sleeper = self;
        sleepers.add(self);
        if (!woken.get() && (!news || closed)) {
          LockSupport.parkNanos(this, maxNs);
        }
        sleepers.remove(self);
        sleeper = null;
        woken.set(false);
      }

      @Override
      public void wake() {
        woken.set(true);
        Thread thread = sleeper;
        if (thread != null) {
          LockSupport.unpark(thread);
        }
      }
    };
  }
}
