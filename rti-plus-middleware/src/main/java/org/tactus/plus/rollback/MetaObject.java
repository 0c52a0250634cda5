package org.tactus.plus.rollback;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The proxy's handler: follows the federate from connect to disconnect, and routes its calls. */
final class MetaObject implements InvocationHandler {
  private final RTIambassador rti;
  private final RollbackOptions options;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final DeclaredOrders declared = new DeclaredOrders();
  private Counters counters = new Counters();
  private @Nullable Dispatcher dispatcher;
  private @Nullable Services services;

  MetaObject(RTIambassador rti, RollbackOptions options) {
    this.rti = rti;
    this.options = options;
  }

  /** A proxy is equal to itself alone. */
  @SuppressWarnings("ReferenceEquality")
  static Object objectMethod(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> "RTI+ rollback manager";
    };
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws RTIexception {
    if (method.getDeclaringClass() == Object.class) {
      return objectMethod(proxy, method, arguments);
    }
    lock.lock();
    try {
      return route(new Call(method, arguments), arguments);
    } finally {
      lock.unlock();
    }
  }

  private @Nullable Object route(Call call, Object[] arguments) throws RTIexception {
    Dispatcher connection = dispatcher;
    Services joined =
        connection == null || connection.warp == null || connection.warp.inbox.isLost()
            ? null
            : services;
    switch (call.name()) {
      case "statistics" -> {
        return counters.snapshot();
      }
      case "onCommit" -> {
        Consumer<Runnable> keeper = joined == null ? Runnable::run : joined::onCommit;
        keeper.accept(call.get(Runnable.class));
        return null;
      }
      case "connect" -> {
        return connect(call);
      }
      default -> {}
    }
    if (connection == null) {
      return call.invoke(rti);
    }
    switch (call.name()) {
      case "evokeCallback", "evokeMultipleCallbacks" -> {
        connection.requireOutsideCallback(call.name());
        return connection.evoke(
            (double) arguments[0], (double) arguments[arguments.length - 1], arguments.length > 1);
      }
      case "joinFederationExecution" -> {
        return join(connection, call);
      }
      case "resignFederationExecution" -> resign(connection, joined, call);
      case "disconnect" -> {
        connection.requireOutsideCallback(call.name());
        call.invoke(rti);
        connection.close();
        dispatcher = null;
      }
      case "enableCallbacks", "disableCallbacks" ->
          connection.enable(call.name().startsWith("enable"));
      case "createFederationExecution" -> {
        // Noted first: a federate that finds the federation there has still named its modules.
        declared.add(call);
        call.invoke(rti);
      }
      case "destroyFederationExecution", "listFederationExecutions" -> call.invoke(rti);
      default -> {
        connection.wake();
        return joined == null ? call.invoke(rti) : joined.call(call);
      }
    }
    return null;
  }

  private @Nullable Object connect(Call call) throws RTIexception {
    FederateAmbassador federate = call.find(FederateAmbassador.class);
    CallbackModel model = call.find(CallbackModel.class);
    if (dispatcher != null) {
      dispatcher.requireOutsideCallback(call.name());
    }
    if (federate == null || model == null) {
      return call.invoke(rti);
    }
    Dispatcher next = new Dispatcher(rti, federate, model == CallbackModel.HLA_IMMEDIATE, lock);
    call.with(FederateAmbassador.class, next.receiver())
        .with(CallbackModel.class, CallbackModel.HLA_EVOKED)
        .invoke(rti);
    if (dispatcher != null) {
      dispatcher.close();
    }
    dispatcher = next;
    next.start();
    return null;
  }

  private @Nullable Object join(Dispatcher connection, Call call) throws RTIexception {
    connection.requireOutsideCallback(call.name());
    Participant participant = Participant.of(connection.federate, options);
    Object handle = call.invoke(rti);
    try {
      connection.warp = new TimeWarp(rti, participant, declared, connection.notices);
    } catch (RTIinternalError e) {
      // The options do not fit the federation's time type, which only a member can ask for.
      rti.resignFederationExecution(ResignAction.NO_ACTION);
      throw e;
    }
    declared.add(call);
    services = new Services(rti, connection.warp);
    counters = participant.counters();
    return handle;
  }

  private void resign(Dispatcher connection, @Nullable Services joined, Call call)
      throws RTIexception {
    connection.requireOutsideCallback(call.name());
    if (joined != null) {
      joined.prepareToResign();
    }
    call.invoke(rti);
    connection.warp = null;
    connection.notices.clear();
    services = null;
    declared.clear();
  }
}
