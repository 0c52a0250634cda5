package org.tactus.rti.host.stream;

import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
import org.tactus.rti.link.MessageHandler;
import org.tactus.rti.link.Waiter;

/** A federate's link over any kind of pipe. */
public final class PipeLink implements Link {
  private static final int MAX_BACKLOG = 64 << 10;
  private static final long CLOSE_PATIENCE_NS = TimeUnit.SECONDS.toNanos(2);
  private static final long CLOSE_STEP_NS = TimeUnit.MILLISECONDS.toNanos(1);

  private final FederatePipe pipe;
  private final int batchLength;
  private final Backlog backlog = new Backlog();
  private final Deframer deframer = new Deframer();
  private volatile @Nullable String failure;
  private boolean closed;

  /** Takes over the pipe, and closes it in the end. */
  public PipeLink(FederatePipe pipe) {
    this.pipe = pipe;
    batchLength = pipe.batchLength();
  }

  @Override
  public boolean offer(DirectBuffer buffer, int offset, int length) {
    if (length > MAX_MESSAGE_LENGTH) {
      throw new IllegalArgumentException(
          "A message of " + length + " bytes is longer than the limit of " + MAX_MESSAGE_LENGTH);
    }
    if (backlog.length() >= MAX_BACKLOG) {
      keepAlive();
    }
    if (failure != null || pipe.failure() != null || backlog.length() >= MAX_BACKLOG) {
      return false;
    }
    try {
      backlog.add(buffer, offset, length);
    } catch (OutOfMemoryError e) {
      // Part of the message is queued, so the stream cannot go on.
      backlog.clear();
      failure = "the heap has no room for a message of " + length + " bytes; raise -Xmx";
      return false;
    }
    if (backlog.length() >= batchLength) {
      backlog.drainTo(pipe);
    }
    return true;
  }

  @Override
  public void flush() {
    if (failure == null) {
      backlog.drainTo(pipe);
      if (holdsOutput()) {
        drive();
      }
    }
  }

  @Override
  public boolean holdsOutput() {
    return failure == null && (backlog.length() > 0 || pipe.holdsOutput());
  }

  @Override
  @NotInlined
  public int poll(MessageHandler handler, int limit) {
    if (failure != null) {
      return 0;
    }
    int work = drive();
    String lost = pipe.failure();
    int read = deframer.read(pipe, handler, limit);
    if (deframer.ending() != null) {
      failure = deframer.ending();
    } else if (lost != null && read == 0 && limit > 0) {
      failure = lost;
    }
    if (failure != null) {
      backlog.clear();
      return 1;
    }
    return work + read;
  }

  @Override
  public void keepAlive() {
    if (failure == null) {
      drive();
    }
  }

  private int drive() {
    int work = backlog.drainTo(pipe) ? 1 : 0;
    work += pipe.drive();
    return backlog.drainTo(pipe) ? work + 1 : work;
  }

  @Override
  public @Nullable String failure() {
    return failure;
  }

  @Override
  public Waiter newWaiter() {
    return pipe.newWaiter();
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      if (failure == null) {
        failure = "the link was closed";
        backlog.addFarewell("it disconnected");
        finishSending();
      }
    } finally {
      backlog.clear();
      pipe.close();
    }
  }

  private void finishSending() {
    Waiter waiter = pipe.newWaiter();
    long progressNs = System.nanoTime();
    while (pipe.failure() == null && System.nanoTime() - progressNs < CLOSE_PATIENCE_NS) {
      pipe.drive();
      // Unread input could make the executive stop reading this link.
      deframer.read(pipe, (buffer, offset, length) -> {}, Integer.MAX_VALUE);
      if (backlog.drainTo(pipe)) {
        progressNs = System.nanoTime();
      }
      if (deframer.ending() != null || (backlog.length() == 0 && pipe.isDelivered())) {
        return;
      }
      waiter.idle(CLOSE_STEP_NS);
    }
  }
}
