package org.tactus.rti.federate;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Channel;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.jit.NotInlined;

/** 10.41 to 10.44 and 12.6: delivers callbacks one at a time, in either callback model. */
final class Dispatcher {
  private static final Logger LOG = System.getLogger(Dispatcher.class.getName());
  private static final long IDLE_STEP_NS = TimeUnit.MILLISECONDS.toNanos(100);

  /** Says what is to be delivered next. */
  interface Source {
    @Nullable Pending next();

    /** Runs under the lock, when no service is under way. */
    void betweenServices();

    /** Runs under the lock before each callback, and returns the object to call. */
    FederateAmbassador receiver(FederateAmbassador federate);
  }

  private final ReentrantLock lock;
  private final FederateAmbassador federate;
  private final Channel channel;
  private final Sleepers sleepers;
  private final Source source;
  private @Nullable Thread delivering;
  private boolean enabled = true;
  private boolean stopped;
  private long callbacks;

  /** Whether the federate has done nothing since an evoke that found nothing. */
  private boolean polling;

  Dispatcher(
      ReentrantLock lock,
      FederateAmbassador federate,
      Channel channel,
      Sleepers sleepers,
      Source source) {
    this.lock = lock;
    this.federate = federate;
    this.channel = channel;
    this.sleepers = sleepers;
    this.source = source;
  }

  void enable(boolean on) {
    enabled = on;
  }

  void stop() {
    stopped = true;
  }

  void noteCall() {
    polling = false;
  }

  boolean enabled() {
    return enabled;
  }

  /** How many callbacks have begun. */
  long callbacks() {
    return callbacks;
  }

  /** Whether any thread is in a callback. */
  boolean delivering() {
    return delivering != null;
  }

  boolean inCallback() {
    return delivering == Thread.currentThread();
  }

  /** Whether a thread could deliver a callback right now. */
  boolean hasWork() {
    return enabled && delivering == null && source.next() != null;
  }

  /** Whether callbacks are being delivered, or could be. */
  boolean isBusy() {
    return delivering != null || hasWork();
  }

  /** Delivers one callback, waiting for it if need be, and says whether more are pending. */
  @NotInlined
  boolean evokeOne(long minimumNs) throws RTIinternalError {
    if (!deliverOne()) {
      deliverBy(System.nanoTime() + minimumNs);
    }
    return pending();
  }

  boolean evokeMany(long minimumNs, long maximumNs) throws RTIinternalError {
    long startNs = System.nanoTime();
    long lastNs = Math.max(minimumNs, maximumNs);
    boolean delivered;
    do {
      delivered = deliverOne() || deliverBy(startNs + minimumNs);
    } while (delivered && System.nanoTime() - startNs < lastNs);
    return pending();
  }

  /** The immediate model's thread. */
  void runImmediate() {
    lock.lock();
    try {
      while (!stopped && !(channel.ended() && source.next() == null)) {
        try {
          if (!deliverOne() && (channel.queueIsFull() || channel.pump() == 0) && !hasWork()) {
            sleepers.sleep(IDLE_STEP_NS);
          }
        } catch (Error e) {
          LOG.log(Level.ERROR, "A callback threw an error; the next ones are still delivered", e);
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** Reads the link until a callback has been delivered or a time has come, and says which. */
  @NotInlined
  private boolean deliverBy(long deadlineNs) throws RTIinternalError {
    while (!stopped) {
      if (enabled && delivering == null) {
        channel.requireQueueRoom();
      }
      int work = channel.queueIsFull() ? 0 : channel.pump();
      if (deliverOne()) {
        return true;
      }
      long leftNs = deadlineNs - System.nanoTime();
      if (leftNs <= 0 || Thread.currentThread().isInterrupted()) {
        // A federate that only polls should not keep a core from those that it waits for.
        if (polling && work == 0) {
          sleepers.giveWay();
        }
        polling = true;
        return false;
      } else if (work == 0) {
        sleepers.sleep(Math.min(leftNs, IDLE_STEP_NS));
      }
    }
    return false;
  }

  @NotInlined
  private boolean pending() {
    if (source.next() != null) {
      return true;
    }
    channel.settle();
    return channel.hasMore()
        && !channel.queueIsFull()
        && channel.pump() > 0
        && source.next() != null;
  }

  @NotInlined
  private boolean deliverOne() {
    source.betweenServices();
    while (enabled && delivering == null && !stopped) {
      Pending next = source.next();
      if (next == null) {
        return false;
      }
      Callback callback = next.take();
      if (callback != null) {
        run(callback);
        return true;
      }
    }
    return false;
  }

  @NotInlined
  private void run(Callback callback) {
    polling = false;
    callbacks++;
    FederateAmbassador receiver = source.receiver(federate);
    delivering = Thread.currentThread();
    lock.unlock();
    try {
      callback.invoke(receiver);
    } catch (FederateInternalError | RuntimeException e) {
      LOG.log(Level.WARNING, "A callback threw an exception; the next ones are still delivered", e);
    } finally {
      lock.lock();
      delivering = null;
      callback.returned();
    }
  }
}
