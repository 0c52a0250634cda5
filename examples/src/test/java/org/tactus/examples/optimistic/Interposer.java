package org.tactus.examples.optimistic;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;

/** Stands between a caller and an ambassador. */
interface Interposer {
  /** Handles a call. It may change the arguments before it proceeds. */
  Object call(String name, Object[] arguments, Callable<Object> proceed) throws Exception;

  static <T> T on(Class<T> type, T target, Interposer interposer) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return interposer.call(
                method.getName(), arguments, () -> method.invoke(target, arguments));
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
