package org.tactus.plus.delivery;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.forwarding.ForwardingRtiAmbassador;

/** The connection and callback services of a wrapper that has a {@link Dispatcher}. */
public abstract class DispatchingAmbassador extends ForwardingRtiAmbassador {
  private volatile @Nullable Dispatcher dispatcher;

  /** Wraps an ambassador that is not yet connected. */
  protected DispatchingAmbassador(RTIambassador rti) {
    super(rti);
  }

  /** Returns the source of a new connection's callbacks. */
  protected abstract CallbackSource newSource();

  /** Returns the dispatcher of the current connection, if there is one. */
  protected final @Nullable Dispatcher dispatcher() {
    Dispatcher current = dispatcher;
    return current != null && current.isOpen() ? current : null;
  }

  /** Ends the current connection's callbacks, when the RTI has lost it. */
  protected final void closeDispatcher() {
    Dispatcher current = dispatcher;
    if (current != null) {
      current.close();
    }
  }

  /** Refuses a service on the RTI's behalf, which cannot see the wrapper's own callbacks. */
  protected final void refuseInCallback(String service) throws CallNotAllowedFromWithinCallback {
    Dispatcher current = dispatcher;
    if (current != null && current.isInCallback()) {
      throw new CallNotAllowedFromWithinCallback(service + " may not be called from a callback");
    }
  }

  @Override
  public void connect(FederateAmbassador federate, CallbackModel model)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    Dispatcher next = prepare(federate, model);
    super.connect(next.beneath(), CallbackModel.HLA_EVOKED);
    start(next);
  }

  @Override
  public void connect(FederateAmbassador federate, CallbackModel model, String settings)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          RTIinternalError,
          UnsupportedCallbackModel {
    Dispatcher next = prepare(federate, model);
    super.connect(next.beneath(), CallbackModel.HLA_EVOKED, settings);
    start(next);
  }

  private Dispatcher prepare(@Nullable FederateAmbassador federate, @Nullable CallbackModel model)
      throws CallNotAllowedFromWithinCallback, RTIinternalError, UnsupportedCallbackModel {
    refuseInCallback("connect");
    if (model == null) {
      throw new UnsupportedCallbackModel("The callback model is null");
    }
    if (federate == null) {
      throw new RTIinternalError("The federate ambassador is null");
    }
    return new Dispatcher(delegate(), federate, model, newSource());
  }

  private void start(Dispatcher next) {
    stop();
    dispatcher = next;
    next.start();
  }

  private void stop() {
    Dispatcher last = dispatcher;
    if (last != null) {
      last.close();
      last.awaitClosed();
    }
  }

  @Override
  public void disconnect()
      throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember, RTIinternalError {
    refuseInCallback("disconnect");
    super.disconnect();
    stop();
  }

  @Override
  public boolean evokeCallback(double seconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    refuseInCallback("evokeCallback");
    Dispatcher current = dispatcher();
    if (current == null) {
      return super.evokeCallback(seconds);
    }
    return !current.isImmediate() && current.evoke(nanoseconds(seconds));
  }

  @Override
  public boolean evokeMultipleCallbacks(double leastSeconds, double mostSeconds)
      throws CallNotAllowedFromWithinCallback, RTIinternalError {
    refuseInCallback("evokeMultipleCallbacks");
    Dispatcher current = dispatcher();
    if (current == null) {
      return super.evokeMultipleCallbacks(leastSeconds, mostSeconds);
    }
    long start = System.nanoTime();
    long elapsedNs = 0;
    while (!current.isImmediate() && current.isOpen()) {
      boolean pending = current.evoke(nanoseconds(leastSeconds) - elapsedNs);
      elapsedNs = System.nanoTime() - start;
      boolean waited =
          elapsedNs >= nanoseconds(leastSeconds) || Thread.currentThread().isInterrupted();
      if (waited && (!pending || elapsedNs >= nanoseconds(mostSeconds))) {
        return pending;
      }
    }
    return false;
  }

  private static long nanoseconds(double seconds) {
    return (long) (Math.max(seconds, 0) * 1e9);
  }

  @Override
  public void enableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    enable(true);
  }

  @Override
  public void disableCallbacks() throws RTIinternalError, RestoreInProgress, SaveInProgress {
    enable(false);
  }

  /** The RTI's callbacks stay on, as the wrapper needs them. */
  private void enable(boolean on) throws RTIinternalError, RestoreInProgress, SaveInProgress {
    super.enableCallbacks();
    Dispatcher current = dispatcher();
    if (current != null) {
      current.enable(on);
    }
  }
}
