package org.tactus.plus.sharedstate;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.delivery.CallbackSource;
import org.tactus.plus.forwarding.Callback;
import org.tactus.plus.forwarding.ForwardingFederateAmbassador;

/**
 * Holds the session, if the federate is joined, and hands it the RTI's callbacks.
 *
 * <p>Its monitor is the wrapper's one lock. It is held during calls to the RTI, but never while the
 * federate is called back or the RTI is evoked.
 */
final class Mailbox implements CallbackSource {
  private final Deque<Callback> outsideSession = new ArrayDeque<>();
  private final Runnable onConnectionLost;
  private @Nullable Session session;
  private @Nullable Interceptor interceptor;
  private SharedStateCounters lastCounters = SharedStateCounters.NONE;

  Mailbox(Runnable onConnectionLost) {
    this.onConnectionLost = onConnectionLost;
  }

  synchronized @Nullable Session session() {
    return session;
  }

  synchronized void begin(Session next) throws RTIexception {
    interceptor = new Interceptor(next);
    session = next;
  }

  synchronized void end() {
    lastCounters = counters();
    session = null;
    interceptor = null;
  }

  synchronized SharedStateCounters counters() {
    return session == null ? lastCounters : session.counters();
  }

  @Override
  public FederateAmbassador receiver() {
    return new ForwardingFederateAmbassador(new NullFederateAmbassador()) {
      @Override
      protected void forward(Callback callback) throws FederateInternalError {
        receive(callback);
      }

      @Override
      public void connectionLost(String description) throws FederateInternalError {
        end();
        receive(
            federate -> {
              onConnectionLost.run();
              federate.connectionLost(description);
            });
      }
    };
  }

  private synchronized void receive(Callback callback) throws FederateInternalError {
    if (session == null || interceptor == null) {
      outsideSession.add(callback);
    } else {
      callback.deliverTo(interceptor);
      session.settle();
    }
  }

  @Override
  public synchronized boolean isReady() {
    return !outsideSession.isEmpty() || (session != null && session.isReady());
  }

  @Override
  public synchronized @Nullable Callback take() {
    return outsideSession.isEmpty() && session != null ? session.take() : outsideSession.poll();
  }

  @Override
  public synchronized void delivered() {
    if (session != null) {
      session.delivered();
    }
  }

  @Override
  public synchronized long beforeEvoke() {
    return session == null ? Long.MAX_VALUE : session.beforeEvoke();
  }

  @Override
  public void disconnected() {
    end();
  }

  @Override
  public synchronized void drained() {
    if (session != null) {
      session.drained();
    }
  }
}
