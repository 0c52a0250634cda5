package org.tactus.plus.rollback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Makes one connection's callbacks, in either callback model. Beneath, callbacks are always evoked:
 * only then is a retraction either in the manager's hands or still counted by the RTI.
 */
final class Dispatcher {
  private static final System.Logger LOG = System.getLogger(Dispatcher.class.getName());
  private static final double IDLE_WAIT = 0.02;
  private static final long IDLE_POLL_NS = TimeUnit.MILLISECONDS.toNanos(2);

  /** A federate that evokes this long in a doomed step will never ask for time again. */
  private static final long STRANDED_NS = TimeUnit.SECONDS.toNanos(10);

  final FederateAmbassador federate;
  final Deque<Call> notices = new ArrayDeque<>();

  /** Set while the federate is joined. */
  @Nullable TimeWarp warp;

  private final RTIambassador rti;
  private final ReentrantLock lock;
  private final Condition called;
  private final boolean immediate;
  private boolean enabled = true;
  private boolean closed;
  private @Nullable Thread calling;
  private @Nullable Step doomed;
  private long doomedSinceNs;

  /** The caller holds the lock around every method. It is released during a callback. */
  Dispatcher(
      RTIambassador rti, FederateAmbassador federate, boolean immediate, ReentrantLock lock) {
    this.rti = rti;
    this.federate = federate;
    this.immediate = immediate;
    this.lock = lock;
    this.called = lock.newCondition();
  }

  /** The ambassador that the RTI calls. */
  FederateAmbassador receiver() {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return MetaObject.objectMethod(proxy, method, arguments);
          } else if (warp == null) {
            notices.add(new Call(method, arguments));
          } else {
            warp.inbox.receive(new Call(method, arguments));
          }
          return null;
        };
    return (FederateAmbassador)
        Proxy.newProxyInstance(
            FederateAmbassador.class.getClassLoader(),
            new Class<?>[] {FederateAmbassador.class},
            handler);
  }

  void start() {
    if (immediate) {
      Thread thread = new Thread(this::pump, "tactus-rollback-callbacks");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void close() {
    closed = true;
    wake();
  }

  void enable(boolean on) {
    enabled = on;
    wake();
  }

  /** Tells the callback thread that the federate has made a call. */
  void wake() {
    if (immediate) {
      called.signal();
    }
  }

  void requireOutsideCallback(String service) throws CallNotAllowedFromWithinCallback {
    if (Thread.currentThread().equals(calling)) {
      throw new CallNotAllowedFromWithinCallback(service + " was called from within a callback");
    }
  }

  /** Returns as soon as the federate is granted: waiting on would only hold its next step back. */
  boolean evoke(double minimumSeconds, double maximumSeconds, boolean many) throws RTIexception {
    if (immediate) {
      return false;
    }
    long startNs = System.nanoTime();
    while (true) {
      boolean advancing = isAdvancing();
      boolean delivered = deliverOne();
      double elapsed = (System.nanoTime() - startNs) / 1e9;
      if (delivered
          && (!many
              || (advancing && !isAdvancing())
              || elapsed >= Math.max(minimumSeconds, maximumSeconds))) {
        return warp == null ? !notices.isEmpty() : !warp.timeline.due.isEmpty();
      } else if (!delivered) {
        requireNotStranded();
        if (elapsed >= minimumSeconds) {
          return false;
        }
        await(minimumSeconds - elapsed);
      }
    }
  }

  private boolean isAdvancing() {
    return warp != null && warp.timeline.request != null;
  }

  private boolean deliverOne() throws RTIexception {
    if (!enabled || calling != null) {
      return false;
    }
    if (warp == null && notices.isEmpty()) {
      rti.evokeCallback(0);
    }
    Call callback = warp == null ? notices.poll() : warp.nextCallback();
    if (callback == null) {
      return false;
    }
    calling = Thread.currentThread();
    lock.unlock();
    try {
      callback.invoke(federate);
      return true;
    } catch (FederateInternalError e) {
      throw new RTIinternalError("The federate's " + callback + " failed: " + e, e);
    } finally {
      lock.lock();
      calling = null;
    }
  }

  private void await(double seconds) throws RTIexception {
    rti.evokeCallback(Math.min(seconds, warp == null ? IDLE_WAIT : warp.usefulWait()));
    // The lock is fair, so this lets the federate's other threads make their calls.
    lock.unlock();
    lock.lock();
  }

  private void requireNotStranded() throws RTIinternalError {
    Step step =
        warp != null && !isAdvancing() && warp.timeline.isDoomed()
            ? warp.timeline.history.newest()
            : null;
    if (!Objects.equals(step, doomed)) {
      doomed = step;
      doomedSinceNs = System.nanoTime();
    } else if (warp != null && step != null && System.nanoTime() - doomedSinceNs > STRANDED_NS) {
      throw warp.fail(Services.endedEarly("stopped asking for time", step.time));
    }
  }

  private void pump() {
    lock.lock();
    try {
      while (!closed) {
        pumpOnce();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      lock.unlock();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private void pumpOnce() throws InterruptedException {
    try {
      boolean running = enabled && (warp == null || !warp.hasFailed());
      if (running && deliverOne()) {
        return;
      } else if (running && isAdvancing()) {
        await(IDLE_WAIT);
        return;
      }
    } catch (RTIexception | RuntimeException e) {
      LOG.log(System.Logger.Level.ERROR, "A callback of an optimistic federate failed", e);
      if (warp != null && warp.hasFailed()) {
        reportLoss(e);
      }
    }
    if (!closed) {
      called.awaitNanos(IDLE_POLL_NS);
    }
  }

  /** With immediate callbacks there is no caller to throw to, and the federate would wait on. */
  private void reportLoss(Exception failure) {
    lock.unlock();
    try {
      federate.connectionLost(failure.getMessage());
    } catch (FederateInternalError | RuntimeException e) {
      LOG.log(System.Logger.Level.ERROR, "The federate's connectionLost failed", e);
    } finally {
      lock.lock();
    }
  }
}
