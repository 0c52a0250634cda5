package org.tactus.rti.federate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.link.Link;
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

  private final ReentrantLock lock = new CompactLock();
  private final RTIambassador rti;
  private final ConnectionServices root;

  private Ambassador(Connector connector, boolean threaded) {
    rti =
        (RTIambassador)
            Proxy.newProxyInstance(
                RTIambassador.class.getClassLoader(), new Class<?>[] {RTIambassador.class}, this);
    root = new ConnectionServices(rti, lock, connector, threaded);
  }

  /** An ambassador with a background thread that keeps its link alive. */
  public static RTIambassador create(Connector connector) {
    return new Ambassador(connector, true).rti;
  }

  /** An ambassador that works only inside its federate's calls, as a simulation needs. */
  public static RTIambassador createUnthreaded(Connector connector) {
    return new Ambassador(connector, false).rti;
  }

  @Override
  @NotInlined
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
      Object result = service.invoke(provider(service, arguments), arguments);
      report(method, arguments, result, null);
      return result;
    } catch (RTIexception e) {
      report(method, arguments, null, e);
      throw e;
    } finally {
      try {
        root.afterCall(service.needsConnection);
      } finally {
        lock.unlock();
      }
    }
  }

  /** Checks the common preconditions, and finds the object that carries the service out. */
  @NotInlined
  private Object provider(Service service, Object @Nullable [] arguments) throws RTIexception {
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
    } else if ((service.barredInSave && membership.saving.inProgress())
        || (service.barredInRestore && membership.restoring.inProgress())) {
      Object exempt = membership.providerDespiteSave(service, arguments);
      if (exempt != null) {
        return exempt;
      }
      throw membership.saving.inProgress()
          ? new SaveInProgress(service.name() + " must wait for the result of the save")
          : new RestoreInProgress(service.name() + " must wait for the result of the restore");
    }
    return switch (service.scope) {
      case AMBASSADOR -> root;
      case CONNECTION -> connection.executions();
      case MEMBERSHIP -> Objects.requireNonNull(membership).provider(service);
    };
  }

  private void report(
      Method method,
      Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable RTIexception failure) {
    Connection connection = root.connection();
    Membership membership = connection == null ? null : connection.membership();
    if (membership != null) {
      membership.reporter().called(method, arguments, result, failure);
    }
  }
}
