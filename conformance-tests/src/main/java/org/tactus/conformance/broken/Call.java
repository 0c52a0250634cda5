package org.tactus.conformance.broken;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.conformance.proxy.Proxies;

/** A service call or a callback on its way through a wrapper. */
final class Call {
  private final Object target;
  private final Method method;
  private final Object[] arguments;

  Call(Object target, Method method, Object[] arguments) {
    this.target = target;
    this.method = method;
    this.arguments = arguments.clone();
  }

  @Nullable Object proceed() throws Throwable {
    return Proxies.call(target, method, arguments);
  }

  /** Makes the call once more than it should be. */
  void duplicate() throws Throwable {
    proceed();
  }

  /** Calls another method that has the same parameters. */
  @Nullable Object divertTo(String name) throws Throwable {
    return Proxies.call(
        target, method.getDeclaringClass().getMethod(name, method.getParameterTypes()), arguments);
  }

  boolean isOf(Method overload) {
    return method.equals(overload);
  }

  boolean has(Class<?> type) {
    return List.of(method.getParameterTypes()).contains(type);
  }

  <T> T get(Class<T> type) {
    return type.cast(arguments[index(type)]);
  }

  /** Changes the last argument of a type. */
  <T> Call with(Class<T> type, T value) {
    arguments[index(type)] = value;
    return this;
  }

  private int index(Class<?> type) {
    return List.of(method.getParameterTypes()).lastIndexOf(type);
  }
}
