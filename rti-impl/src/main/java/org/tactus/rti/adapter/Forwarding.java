package org.tactus.rti.adapter;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Serves a method by calling the one of the same name in another API, converting each argument and
 * the result by its type.
 */
public final class Forwarding {
  /** Turns a value of one API into its counterpart. */
  public interface Converter<A, B> {
    @Nullable B convert(A value) throws Exception;
  }

  private record Conversion(Class<?> to, Converter<Object, ?> converter) {
    @Nullable Object apply(@Nullable Object value) throws Exception {
      return value == null ? null : converter.convert(value);
    }
  }

  private final Class<?> api;
  private final Callable<?> target;
  private final Map<Class<?>, Conversion> conversions = new HashMap<>();

  /** Forwards to whatever {@code target} gives at the time of each call. */
  public <T> Forwarding(Class<T> api, Callable<? extends T> target) {
    this.api = api;
    this.target = target;
  }

  /** Adds a conversion. A type that has none must be the same in both APIs, and null stays null. */
  public <A, B> Forwarding convert(Class<A> from, Class<B> to, Converter<A, B> converter) {
    conversions.put(from, new Conversion(to, value -> converter.convert(from.cast(value))));
    return this;
  }

  Facade.Service serve(Method method) {
    List<Conversion> parameters =
        Stream.of(method.getParameterTypes()).map(this::conversionOf).toList();
    Method namesake;
    try {
      namesake =
          api.getMethod(
              method.getName(), parameters.stream().map(Conversion::to).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("Nothing serves " + method, e);
    }
    Conversion result = conversionOf(namesake.getReturnType());
    if (result.to() != method.getReturnType()) {
      throw new IllegalStateException("Nothing converts the result of " + namesake);
    }
    return arguments -> {
      Object receiver = target.call();
      @Nullable Object[] converted = new Object[arguments.length];
      for (int i = 0; i < converted.length; i++) {
        converted[i] = parameters.get(i).apply(arguments[i]);
      }
      return result.apply(Facade.invoke(namesake, receiver, converted));
    };
  }

  private Conversion conversionOf(Class<?> type) {
    return conversions.getOrDefault(type, new Conversion(type, value -> value));
  }
}
