package org.tactus.rti.federate;

import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.federate.ddm.DistributionServices;
import org.tactus.rti.federate.ddm.RegionServices;
import org.tactus.rti.federate.declaration.DeclarationServices;
import org.tactus.rti.federate.federation.ExecutionServices;
import org.tactus.rti.federate.federation.SynchronizationServices;
import org.tactus.rti.federate.object.CarriageServices;
import org.tactus.rti.federate.object.RegistrationServices;
import org.tactus.rti.federate.object.SendServices;
import org.tactus.rti.federate.object.ValueServices;
import org.tactus.rti.federate.ownership.OwnershipServices;
import org.tactus.rti.federate.save.RestoreServices;
import org.tactus.rti.federate.save.SaveServices;
import org.tactus.rti.federate.support.FactoryServices;
import org.tactus.rti.federate.support.NameServices;
import org.tactus.rti.federate.support.SwitchServices;
import org.tactus.rti.federate.time.TimeServices;
import org.tactus.rti.jit.NotInlined;

/**
 * One method of the ambassador: the method of the same signature that carries it out, and the
 * preconditions that it shares with others, which are read off the exceptions that it declares.
 */
final class Service {
  /** What a provider belongs to. */
  enum Scope {
    AMBASSADOR,
    CONNECTION,
    MEMBERSHIP
  }

  private static final List<Class<?>> PROVIDERS =
      List.of(
          ConnectionServices.class,
          ExecutionServices.class,
          SendServices.class,
          TimeServices.class,
          FactoryServices.class,
          NameServices.class,
          DeclarationServices.class,
          RegistrationServices.class,
          SynchronizationServices.class,
          ValueServices.class,
          CarriageServices.class,
          OwnershipServices.class,
          RegionServices.class,
          DistributionServices.class,
          SwitchServices.class,
          SaveServices.class,
          RestoreServices.class);

  /** A proxy passes the same Method each time. The map is replaced, never changed. */
  private static volatile IdentityHashMap<Method, Service> services = new IdentityHashMap<>();

  final Scope scope;
  final boolean needsConnection;
  final boolean needsMembership;
  final boolean barredInCallback;
  final boolean barredInSave;
  final boolean barredInRestore;

  private final Method api;
  private final Method implementation;
  private final @Nullable Shortcut shortcut;
  private final int provider;

  private Service(Method api) {
    this.api = api;
    implementation = implementationOf(api);
    // Spares each call an access check.
    implementation.setAccessible(true);
    shortcut = Shortcut.to(api);
    provider = PROVIDERS.indexOf(implementation.getDeclaringClass());
    scope = provider == 0 ? Scope.AMBASSADOR : provider == 1 ? Scope.CONNECTION : Scope.MEMBERSHIP;
    needsConnection = declares(NotConnected.class);
    needsMembership = declares(FederateNotExecutionMember.class);
    barredInCallback = declares(CallNotAllowedFromWithinCallback.class);
    // A federate that is joined already hears that, rather than of its own federation's save.
    boolean joins = declares(FederateAlreadyExecutionMember.class);
    barredInSave = !joins && declares(SaveInProgress.class);
    barredInRestore = !joins && declares(RestoreInProgress.class);
  }

  static Service of(Method api) {
    Service service = services.get(api);
    return service != null ? service : learn(api);
  }

  private static synchronized Service learn(Method api) {
    IdentityHashMap<Method, Service> more = new IdentityHashMap<>(services);
    Service service = new Service(api);
    more.put(api, service);
    services = more;
    return service;
  }

  /** Puts providers where {@link #provider} finds them. */
  static Object[] arrange(List<Object> providers, Object... more) {
    Object[] arranged = new Object[PROVIDERS.size()];
    Stream.concat(providers.stream(), Stream.of(more))
        .forEach(provider -> arranged[PROVIDERS.indexOf(provider.getClass())] = provider);
    return arranged;
  }

  String name() {
    return api.getName();
  }

  int provider() {
    return provider;
  }

  /** Carries the service out. It throws only what the standard lets it throw. */
  @NotInlined
  @Nullable Object invoke(Object target, Object @Nullable [] arguments) throws RTIexception {
    try {
      return shortcut == null || arguments == null
          ? implementation.invoke(target, arguments)
          : shortcut.call(target, arguments);
    } catch (RTIexception | RuntimeException e) {
      throw translate(e, arguments);
    } catch (IllegalAccessException e) {
      throw new RTIinternalError(name() + " cannot be reached", e);
    } catch (InvocationTargetException e) {
      throw translate(Objects.requireNonNull(e.getCause()), arguments);
    }
  }

  private RTIexception translate(Throwable cause, Object @Nullable [] arguments) {
    if (cause instanceof Error error) {
      throw error;
    } else if (cause instanceof RTIexception known && declares(known.getClass())) {
      return known;
    }
    int missing = arguments == null ? -1 : Arrays.asList(arguments).indexOf(null);
    if (cause instanceof NullPointerException && missing >= 0) {
      String type = api.getParameterTypes()[missing].getSimpleName();
      return new RTIinternalError(name() + " got null for its " + type + " argument", cause);
    }
    return new RTIinternalError(name() + " failed: " + cause, cause);
  }

  private boolean declares(Class<?> exception) {
    return Arrays.asList(api.getExceptionTypes()).contains(exception);
  }

  private static Method implementationOf(Method api) {
    for (Class<?> provider : PROVIDERS) {
      for (Method method : provider.getDeclaredMethods()) {
        if (method.getName().equals(api.getName())
            && Arrays.equals(method.getParameterTypes(), api.getParameterTypes())) {
          return method;
        }
      }
    }
    throw new IllegalStateException("no class provides " + api);
  }
}
