package org.tactus.plus.delivery;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.forwarding.ForwardingFederateAmbassador;

/**
 * Delivers a source's callbacks over one connection, one at a time, in either callback model.
 *
 * <p>In the immediate model one thread evokes the RTI. A second delivers what the source produces
 * by itself, as the standard has no way to interrupt an evoke.
 */
public final class Dispatcher {
  private static final Logger LOG = System.getLogger(Dispatcher.class.getName());
  private static final long SLICE_NS = 10_000_000;

  /** Callbacks that the federate does not see may prolong an evoke, but not for ever. */
  private static final int MOST_OVERTIME_CALLBACKS = 1024;

  private final RTIambassador rti;
  private final FederateAmbassador federate;
  private final CallbackSource source;
  private final ReentrantLock evoking = new ReentrantLock(true);
  private final ReentrantLock delivering = new ReentrantLock();
  private final AtomicLong deliveries = new AtomicLong();
  private final AtomicReference<@Nullable RTIinternalError> failure = new AtomicReference<>();
  private final @Nullable Thread evoker;
  private final @Nullable Thread courier;
  private volatile @Nullable FederateAmbassador diversion;
  private volatile boolean enabled = true;
  private volatile boolean open = true;

  Dispatcher(
      RTIambassador rti, FederateAmbassador federate, CallbackModel model, CallbackSource source) {
    this.rti = rti;
    this.federate = federate;
    this.source = source;
    boolean immediate = model == CallbackModel.HLA_IMMEDIATE;
    evoker = immediate ? daemon(this::runEvoker, "tactus-plus-evoker") : null;
    courier = immediate ? daemon(this::runCourier, "tactus-plus-courier") : null;
  }

  private static Thread daemon(Runnable body, String name) {
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    return thread;
  }

  /** The ambassador to connect with. */
  FederateAmbassador beneath() {
    return new ForwardingFederateAmbassador(source.receiver()) {
      @Override
      protected void forward(Callback callback) throws FederateInternalError {
        FederateAmbassador other = diversion;
        if (other != null) {
          callback.deliverTo(other);
          return;
        }
        // Delivering before the RTI's callback returns keeps conveyed regions valid.
        delivering.lock();
        try {
          super.forward(callback);
          deliver();
        } finally {
          delivering.unlock();
        }
      }
    };
  }

  void start() {
    if (evoker != null && courier != null) {
      evoker.start();
      courier.start();
    }
  }

  /** Says whether callbacks run on the wrapper's threads. */
  public boolean isImmediate() {
    return evoker != null;
  }

  boolean isInCallback() {
    return delivering.isHeldByCurrentThread();
  }

  void enable(boolean on) {
    enabled = on;
    wake();
  }

  /** Tells the dispatcher that a service may have made a callback ready. */
  public void wake() {
    if (courier != null && isReady()) {
      LockSupport.unpark(courier);
    }
  }

  /**
   * Reports an error that no service can throw. An evoked federate gets it from its evoke call. An
   * immediate one has no such call, so it is resigned and disconnected, and gets connectionLost.
   */
  public void fail(RTIinternalError error) {
    if (!failure.compareAndSet(null, error)) {
      LOG.log(Level.WARNING, error.getMessage());
    }
  }

  /** Ends the threads. Nothing is delivered afterwards. */
  public void close() {
    open = false;
    LockSupport.unpark(courier);
  }

  /** Waits for the evoker, which must not go on into a later connection. */
  void awaitClosed() {
    try {
      if (evoker != null && !evoker.equals(Thread.currentThread())) {
        evoker.join(1000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Makes calls, and gives the RTI's callbacks to another ambassador until it is done or time is
   * up.
   */
  public void divert(FederateAmbassador other, RtiCalls calls, BooleanSupplier done, Duration limit)
      throws RTIexception {
    long start = System.nanoTime();
    evoking.lock();
    try {
      diversion = other;
      calls.run();
      while (!done.getAsBoolean() && System.nanoTime() - start < limit.toNanos()) {
        rti.evokeCallback(SLICE_NS / 1e9);
      }
    } finally {
      diversion = null;
      evoking.unlock();
    }
  }

  /** Delivers at most one callback, and says whether more may be pending. */
  boolean evoke(long waitNs) throws CallNotAllowedFromWithinCallback, RTIinternalError {
    evoking.lock();
    try {
      throwFailure();
      boolean pending = evokeUntilDelivery(waitNs);
      throwFailure();
      return pending;
    } finally {
      evoking.unlock();
    }
  }

  private void throwFailure() throws RTIinternalError {
    RTIinternalError error = failure.get();
    if (error != null) {
      failure.set(null);
      throw error;
    }
  }

  private boolean evokeUntilDelivery(long waitNs)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    if (deliver()) {
      return true;
    }
    long start = System.nanoTime();
    long before = deliveries.get();
    long leftNs = waitNs;
    int overtime = 0;
    while (open && failure.get() == null) {
      long sliceNs = Math.min(Math.min(source.beforeEvoke(), SLICE_NS), Math.max(leftNs, 0));
      if (deliver()) {
        return true;
      }
      boolean more = rti.evokeCallback(sliceNs / 1e9);
      if (!more) {
        source.drained();
      }
      if (deliveries.get() != before || deliver()) {
        return more || source.isReady();
      }
      leftNs = waitNs - (System.nanoTime() - start);
      boolean timeIsUp = leftNs <= 0 || Thread.currentThread().isInterrupted();
      if (timeIsUp && (!more || ++overtime > MOST_OVERTIME_CALLBACKS)) {
        return more || source.isReady();
      }
    }
    return false;
  }

  private boolean isReady() {
    return open && enabled && failure.get() == null && source.isReady();
  }

  private boolean deliver() {
    delivering.lock();
    try {
      Callback callback = open && enabled && failure.get() == null ? source.take() : null;
      if (callback == null) {
        return false;
      }
      deliveries.incrementAndGet();
      invoke(callback);
      return true;
    } finally {
      delivering.unlock();
    }
  }

  private void invoke(Callback callback) {
    try {
      callback.deliverTo(federate);
    } catch (FederateInternalError | RuntimeException e) {
      LOG.log(Level.WARNING, "A callback threw an exception; the next ones are still delivered", e);
    } catch (Error e) {
      if (!isImmediate()) {
        throw e;
      }
      LOG.log(Level.ERROR, "A callback threw an error; the next ones are still delivered", e);
    } finally {
      source.delivered();
    }
  }

  private void runEvoker() {
    try {
      while (open) {
        evoke(SLICE_NS);
      }
    } catch (RTIexception | RuntimeException e) {
      if (open) {
        abandon(e);
      }
    }
  }

  private void runCourier() {
    while (open) {
      if (!deliver()) {
        LockSupport.park(this);
      }
    }
  }

  private void abandon(Exception cause) {
    LOG.log(Level.ERROR, "Leaving the federation: " + cause.getMessage());
    close();
    source.disconnected();
    try {
      rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      rti.disconnect();
    } catch (RTIexception e) {
      LOG.log(Level.WARNING, "Could not leave the federation", e);
    }
    delivering.lock();
    try {
      federate.connectionLost(String.valueOf(cause.getMessage()));
    } catch (FederateInternalError e) {
      LOG.log(Level.WARNING, "The federate's connectionLost failed", e);
    } finally {
      delivering.unlock();
    }
  }

  boolean isOpen() {
    return open;
  }
}
