package org.tactus.conformance.proxy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Makes and calls proxies without reflection's wrapping of exceptions and missing arguments. */
public final class Proxies {
  private Proxies() {}

  /** What a proxy does with each method of its interface. */
  @FunctionalInterface
  public interface Handler {
    /** Handles one call. */
    @Nullable Object handle(Method method, Object[] arguments) throws Throwable;
  }

  /** Makes a proxy that equals only itself. */
  public static <T> T of(Class<T> type, Handler handler) {
    InvocationHandler dispatch =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> type.getSimpleName();
              default -> handler.handle(method, arguments == null ? new Object[0] : arguments);
            };
    return type.cast(
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, dispatch));
  }

  /** Calls a method, and throws what it throws. */
  public static @Nullable Object call(Object target, Method method, Object[] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }
}
