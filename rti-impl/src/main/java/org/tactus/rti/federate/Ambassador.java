package org.tactus.rti.federate;

import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import java.lang.reflect.InvocationHandler;
import org.tactus.rti.link.Link;
import java.lang.reflect.Method;
import hla.rti1516e.exceptions.NotConnected;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import java.lang.reflect.Proxy;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.locks.ReentrantLock;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.tactus.rti.settings.Settings;

/**
 * The RTIambassador, composed from a class for each service group. What all services share stands
 * here: the lock, the common preconditions, and holding back a caller whose link is full.
 */
public final class Ambassador implements InvocationHandler {
  /** Opens the link that a federate's settings ask for. */
  public interface Connector {
    Link open(Settings settings) throws ConnectionFailed;
  }

  private final ReentrantLock lock = new ReentrantLock();
  private final ConnectionServices root;

  private Ambassador(Connector connector, boolean threaded) {
    root = new ConnectionServices(lock, connector, threaded);
  }

  /** An ambassador with a background thread that keeps its link alive. */
  public static RTIambassador create(Connector connector) {
    return proxy(new Ambassador(connector, true));
  }

  /** An ambassador that works only inside its federate's calls, as a simulation needs. */
  public static RTIambassador createUnthreaded(Connector connector) {
    return proxy(new Ambassador(connector, false));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws RTIexception {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> arguments != null && proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "Tactus RTIambassador";
      };
    }
    Service service = Service.of(method);
    lock.lock();
    try {
      return service.invoke(provider(service), arguments);
    } finally {
      try {
        root.afterCall(service.needsConnection);
      } finally {
        lock.unlock();
      }
    }
  }

  /** Checks the common preconditions, and finds the object that carries the service out. */
  private Object provider(Service service) throws RTIexception {
    if (service.barredInCallback && root.inCallback()) {
      throw new CallNotAllowedFromWithinCallback(
          "Call " + service.name() + " after the callback has returned");
    }
    Connection connection = root.connection();
    if (connection == null) {
      if (service.needsConnection) {
        throw new NotConnected(root.whyNotConnected());
      }
      return root;
    }
    Membership membership = connection.membership();
    if (membership == null) {
      if (service.needsMembership) {
        throw new FederateNotExecutionMember("Join a federation before calling " + service.name());
      }
    } else if (service.barredInSave && membership.saving.inProgress()) {
      throw new SaveInProgress(service.name() + " must wait for the result of the save");
    } else if (service.barredInRestore && membership.restoring.inProgress()) {
      throw new RestoreInProgress(service.name() + " must wait for the result of the restore");
    }
    return switch (service.scope) {
      case AMBASSADOR -> root;
      case CONNECTION -> connection.executions();
      case MEMBERSHIP -> Objects.requireNonNull(membership).provider(service);
    };
  }

  private static RTIambassador proxy(Ambassador handler) {
    return (RTIambassador)
        Proxy.newProxyInstance(
            RTIambassador.class.getClassLoader(), new Class<?>[] {RTIambassador.class}, handler);
  }
}
