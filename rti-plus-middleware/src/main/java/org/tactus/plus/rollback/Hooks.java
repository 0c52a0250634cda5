package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64Time;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and calls the methods that the federate provides for the manager. */
final class Hooks {
  private Hooks() {}

  /** A public method that takes a state, a time, both in either order, or neither. */
  record Hook(Object federate, Method method) {
    @Nullable Object call(@Nullable Object state, Time time) throws RTIinternalError {
      Class<?>[] types = method.getParameterTypes();
      @Nullable Object[] arguments = new Object[types.length];
      return Hooks.call(
          method.getName(),
          () -> {
            for (int i = 0; i < types.length; i++) {
              arguments[i] = isTime(types[i]) ? convert(time.value(), types[i]) : state;
            }
            return method.invoke(federate, arguments);
          });
    }
  }

  /** The method of this name with so many state parameters, and a time or not. */
  static @Nullable Hook find(Object federate, String name, int states) {
    Method found =
        Stream.of(federate.getClass().getMethods())
            .filter(method -> method.getName().equals(name) && fits(method, states))
            .min(Comparator.comparingInt(Method::getParameterCount).thenComparing(Method::toString))
            .orElse(null);
    if (found == null) {
      return null;
    }
    // A public method of a class that is not public.
    found.trySetAccessible();
    return new Hook(federate, found);
  }

  /** Runs the federate's code, and reports its failure with the cause. */
  static @Nullable Object call(String name, Callable<@Nullable Object> code)
      throws RTIinternalError {
    try {
      return code.call();
    } catch (Exception e) {
      Throwable cause =
          e instanceof InvocationTargetException && e.getCause() != null ? e.getCause() : e;
      throw new RTIinternalError("The federate's " + name + " failed: " + cause, cause);
    }
  }

  static void run(String name, Runnable code) throws RTIinternalError {
    call(name, Executors.callable(code));
  }

  private static boolean fits(Method method, int states) {
    long times = Stream.of(method.getParameterTypes()).filter(Hooks::isTime).count();
    return times <= 1
        && method.getParameterCount() - times == states
        && !Modifier.isStatic(method.getModifiers());
  }

  private static boolean isTime(Class<?> type) {
    return LogicalTime.class.isAssignableFrom(type) || type == double.class || type == long.class;
  }

  private static Object convert(LogicalTime<?, ?> time, Class<?> type) {
    if (type.isPrimitive() && time instanceof HLAinteger64Time whole) {
      return whole.getValue();
    }
    return type.isPrimitive() && time instanceof HLAfloat64Time real ? real.getValue() : time;
  }
}
