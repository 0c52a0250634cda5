package org.tactus.rti.adapter;

import java.lang.ref.Reference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Composes one of the standard's large interfaces from small pieces. A method is served by the
 * piece that declares its name and parameters, or else forwarded to its namesake in the other API.
 * A method that neither serves fails the composition, not a later call.
 */
public final class Facade {
  /** What serves one method. */
  interface Service {
    @Nullable Object call(@Nullable Object[] arguments) throws Exception;
  }

  private static final Object[] NO_ARGUMENTS = {};

  private final Map<Method, Service> services = new HashMap<>();
  private final Faults faults;

  private Facade(Faults faults) {
    this.faults = faults;
  }

  /** Returns an implementation of {@code api}, and of any further interfaces. */
  public static <A> A compose(
      Class<A> api, List<?> pieces, Forwarding forwarding, Faults faults, Class<?>... further) {
    Map<Signature, Service> declared = new HashMap<>();
    for (Object piece : pieces) {
      for (Method method : piece.getClass().getDeclaredMethods()) {
        if (!Modifier.isPrivate(method.getModifiers()) && !method.isSynthetic()) {
          method.setAccessible(true);
          declared.put(new Signature(method), arguments -> invoke(method, piece, arguments));
        }
      }
    }
    Class<?>[] interfaces =
        Stream.concat(Stream.of(api), Stream.of(further)).toArray(Class<?>[]::new);
    Facade facade = new Facade(faults);
    for (Class<?> type : interfaces) {
      for (Method method : type.getMethods()) {
        Service service = declared.get(new Signature(method));
        facade.services.put(method, service == null ? forwarding.serve(method) : service);
      }
    }
    return api.cast(
        Proxy.newProxyInstance(Facade.class.getClassLoader(), interfaces, facade::dispatch));
  }

  private @Nullable Object dispatch(Object proxy, Method method, Object @Nullable [] given)
      throws Exception {
    Object[] arguments = given == null ? NO_ARGUMENTS : given;
    Service service = services.get(method);
    if (service == null) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "Tactus adapter for " + proxy.getClass().getInterfaces()[0].getName();
      };
    }
    try {
      return service.call(arguments);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw faults.translate(e, method);
    } finally {
      // An ambassador's connection ends when it is collected, which must not happen during a call.
      Reference.reachabilityFence(proxy);
    }
  }

  /** Calls a method, and throws what it throws. */
  static @Nullable Object invoke(Method method, Object target, @Nullable Object[] arguments)
      throws Exception {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    }
  }

  private record Signature(String name, List<Class<?>> parameters) {
    Signature(Method method) {
      this(method.getName(), List.of(method.getParameterTypes()));
    }
  }
}
