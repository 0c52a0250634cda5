package org.tactus.rti.federate;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.settings.Settings;
import org.tactus.rti.wire.Limits;

/** The services that begin and end a connection or a membership, and those that evoke callbacks. */
final class ConnectionServices {
  /** How long an evoke pauses in the immediate model, so that a loop around it hogs no core. */
  private static final double IMMEDIATE_PAUSE_S = 0.001;

  private final RTIambassador rti;
  private final ReentrantLock lock;
  private final Ambassador.Connector connector;
  private final boolean threaded;

  /** A lost connection stays until the next connect or disconnect, to deliver connectionLost. */
  private @Nullable Connection latest;

  private boolean callbacksEnabled = true;

  ConnectionServices(
      RTIambassador rti, ReentrantLock lock, Ambassador.Connector connector, boolean threaded) {
    this.rti = rti;
    this.lock = lock;
    this.connector = connector;
    this.threaded = threaded;
  }

  /** The connection, if it works. */
  @Nullable Connection connection() {
    return latest == null || latest.channel().ended() ? null : latest;
  }

  String whyNotConnected() {
    String loss = latest == null ? null : latest.loss();
    return loss == null
        ? "Call connect first"
        : "The connection is lost (" + loss + "); call connect again";
  }

  boolean inCallback() {
    return latest != null && latest.dispatcher().inCallback();
  }

  void afterCall(boolean wasService) {
    if (latest != null) {
      latest.afterCall(wasService);
    }
  }

  void connect(FederateAmbassador federate, CallbackModel model) throws RTIexception {
    connect(federate, model, null);
  }

  void connect(
      FederateAmbassador federate, @Nullable CallbackModel model, @Nullable String designator)
      throws RTIexception {
    if (connection() != null) {
      throw new AlreadyConnected("This ambassador is connected already");
    }
    if (model == null || (model == CallbackModel.HLA_IMMEDIATE && !threaded)) {
      throw new UnsupportedCallbackModel("The callback model " + model + " is not supported here");
    }
    Objects.requireNonNull(federate);
    Settings settings = Settings.resolve(designator);
    Connection opened =
        new Connection(rti, lock, connector.open(settings), settings, federate, model);
    Connection lost = latest;
    latest = opened;
    opened.dispatcher().enable(callbacksEnabled);
    if (threaded) {
      opened.startThreads();
    }
    if (lost != null) {
      lost.close();
    }
  }

  void disconnect() throws FederateIsExecutionMember {
    Connection closing = latest;
    if (closing != null && closing.membership() != null) {
      throw new FederateIsExecutionMember("Resign before disconnecting");
    }
    latest = null;
    callbacksEnabled = true;
    if (closing != null) {
      closing.close();
    }
  }

  FederateHandle joinFederationExecution(String type, String federation) throws RTIexception {
    return joinFederationExecution(null, type, federation, null);
  }

  FederateHandle joinFederationExecution(String name, String type, String federation)
      throws RTIexception {
    return joinFederationExecution(name, type, federation, null);
  }

  FederateHandle joinFederationExecution(String type, String federation, URL[] modules)
      throws RTIexception {
    return joinFederationExecution(null, type, federation, modules);
  }

  FederateHandle joinFederationExecution(
      @Nullable String name, String type, String federation, URL @Nullable [] modules)
      throws RTIexception {
    return Objects.requireNonNull(latest)
        .join(
            Limits.name("federate name", name == null ? "" : name),
            Limits.name("federate type", type),
            Limits.name("federation name", federation),
            modules);
  }

  void resignFederationExecution(@Nullable ResignAction action) throws RTIexception {
    if (action == null) {
      throw new InvalidResignAction("The resign action is null");
    }
    Objects.requireNonNull(latest).resign(action);
  }

  boolean evokeCallback(double minimumS) throws RTIinternalError {
    Dispatcher dispatcher = evokable(minimumS);
    return dispatcher != null && dispatcher.evokeOne(nanos(minimumS));
  }

  boolean evokeMultipleCallbacks(double minimumS, double maximumS) throws RTIinternalError {
    Dispatcher dispatcher = evokable(minimumS);
    return dispatcher != null && dispatcher.evokeMany(nanos(minimumS), nanos(maximumS));
  }

  void enableCallbacks() {
    setCallbacks(true);
  }

  void disableCallbacks() {
    setCallbacks(false);
  }

  String getHLAversion() {
    return "IEEE 1516.1-2010";
  }

  private void setCallbacks(boolean enabled) {
    callbacksEnabled = enabled;
    if (latest != null) {
      latest.dispatcher().enable(enabled);
    }
  }

  /** The dispatcher or, after a pause, null if there is nothing to evoke. */
  private @Nullable Dispatcher evokable(double minimumS) {
    if (latest != null && !latest.immediate()) {
      return latest.dispatcher();
    }
    long pauseNs = nanos(latest == null ? minimumS : Math.min(minimumS, IMMEDIATE_PAUSE_S));
    lock.unlock();
    try {
      LockSupport.parkNanos(pauseNs);
    } finally {
      lock.lock();
    }
    return null;
  }

  private static long nanos(double seconds) {
    return Math.min(Long.MAX_VALUE / 2, Math.max(0, (long) (seconds * 1e9)));
  }
}
