package org.tactus.plus.pacing;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64Time;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import org.tactus.plus.forwarding.ForwardingRtiAmbassador;

/**
 * Makes logical time follow the wall clock. Any thread may change the scale or pause.
 *
 * <p>The clock starts at the first time awaited. A federate that falls behind is not held again
 * until it has caught up, so lateness does not add up.
 */
public final class Pacer {
  private static final Logger LOG = System.getLogger(Pacer.class.getName());
  private static final long WARNING_LAG_NS = 1_000_000_000;

  private final LongSupplier clockNs;
  private double scale;
  private boolean isPaused;
  private boolean isStarted;
  private double anchorTime;
  private long anchorNs;
  private long lagNs;
  private long greatestLagNs;

  /** Runs at this many units of logical time per second. */
  public Pacer(double scale) {
    this(scale, System::nanoTime);
  }

  Pacer(double scale, LongSupplier clockNs) {
    this.scale = checked(scale);
    this.clockNs = clockNs;
  }

  private static double checked(double scale) {
    if (!Double.isFinite(scale) || scale <= 0) {
      throw new IllegalArgumentException(
          "The scale is " + scale + ", but must be positive; to stop, pause");
    }
    return scale;
  }

  /**
   * Wraps an ambassador that is not yet connected, and holds its grants and timestamp-order
   * messages until they are due.
   */
  public RTIambassador wrap(RTIambassador rti) {
    return wrap(rti, Pacer::standardValue);
  }

  /** The same for a time type of the user's. */
  public RTIambassador wrap(RTIambassador rti, ToDoubleFunction<LogicalTime<?, ?>> value) {
    return new ForwardingRtiAmbassador(rti) {
      @Override
      public void connect(FederateAmbassador federate, CallbackModel model)
          throws AlreadyConnected,
              CallNotAllowedFromWithinCallback,
              ConnectionFailed,
              InvalidLocalSettingsDesignator,
              RTIinternalError,
              UnsupportedCallbackModel {
        super.connect(new PacedFederate(federate, Pacer.this, value), model);
      }

      @Override
      public void connect(FederateAmbassador federate, CallbackModel model, String settings)
          throws AlreadyConnected,
              CallNotAllowedFromWithinCallback,
              ConnectionFailed,
              InvalidLocalSettingsDesignator,
              RTIinternalError,
              UnsupportedCallbackModel {
        super.connect(new PacedFederate(federate, Pacer.this, value), model, settings);
      }
    };
  }

  private static double standardValue(LogicalTime<?, ?> time) {
    if (time instanceof HLAfloat64Time real) {
      return real.getValue();
    }
    if (time instanceof HLAinteger64Time whole) {
      return (double) whole.getValue();
    }
    throw new IllegalArgumentException(
        "Pacing needs a number for a "
            + time.getClass().getName()
            + "; pass Pacer.wrap a function that gives one");
  }

  /** Sets the clock to a logical time, now. */
  public synchronized void startAt(double time) {
    anchorTime = time;
    anchorNs = clockNs.getAsLong();
    isStarted = true;
    notifyAll();
  }

  /** Returns the logical time that is due now. */
  public synchronized double now() {
    return isPaused || !isStarted
        ? anchorTime
        : anchorTime + (clockNs.getAsLong() - anchorNs) / 1e9 * scale;
  }

  /** Changes the scale from now on. Logical time does not jump. */
  public synchronized void setScale(double next) {
    change(checked(next), isPaused);
  }

  /** Stops the clock. */
  public synchronized void pause() {
    change(scale, true);
  }

  /** Lets the clock go on from where it stopped. */
  public synchronized void resume() {
    change(scale, false);
  }

  private void change(double nextScale, boolean paused) {
    anchorTime = now();
    anchorNs = clockNs.getAsLong();
    scale = nextScale;
    isPaused = paused;
    notifyAll();
  }

  /** Waits until a logical time is due, and until the clock runs. */
  public synchronized void await(double time) throws InterruptedException {
    if (!isStarted) {
      startAt(time);
    }
    while (isPaused || nanosecondsUntil(time) > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, isPaused ? Long.MAX_VALUE : nanosecondsUntil(time));
    }
    lagNs = -nanosecondsUntil(time);
    if (lagNs > Math.max(WARNING_LAG_NS, 2 * greatestLagNs)
        || (lagNs > WARNING_LAG_NS && greatestLagNs <= WARNING_LAG_NS)) {
      LOG.log(Level.WARNING, "Logical time " + time + " came " + lagNs / 1_000_000 + " ms late");
    }
    greatestLagNs = Math.max(greatestLagNs, lagNs);
  }

  private long nanosecondsUntil(double time) {
    return (long) ((time - now()) / scale * 1e9);
  }

  /** Returns how late the last time awaited came. */
  public synchronized Duration lag() {
    return Duration.ofNanos(lagNs);
  }

  /** Returns the greatest lag so far. */
  public synchronized Duration greatestLag() {
    return Duration.ofNanos(greatestLagNs);
  }
}
