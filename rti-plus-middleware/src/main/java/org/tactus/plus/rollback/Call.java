package org.tactus.plus.rollback;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A service call or a callback, as a value that can be kept, compared and made later. */
final class Call {
  private static final int OVERHEAD_BYTES = 160;
  private static final int BYTES_PER_VALUE = 48;

  private final Method method;
  private final @Nullable Object[] arguments;

  Call(Method method, @Nullable Object @Nullable [] arguments) {
    this.method = method;
    this.arguments = arguments == null ? new Object[0] : arguments;
  }

  /** A callback that has no overloads. */
  static Method callback(String name) {
    return Stream.of(FederateAmbassador.class.getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }

  String name() {
    return method.getName();
  }

  boolean isDeletion() {
    return name().equals("deleteObjectInstance") || name().equals("removeObjectInstance");
  }

  Class<?> resultType() {
    return method.getReturnType();
  }

  /** The last argument of this type, if there is one. */
  <T> @Nullable T find(Class<T> type) {
    int index = indexOf(type);
    return index < 0 ? null : type.cast(arguments[index]);
  }

  /** The same for an argument that must be there. */
  <T> T get(Class<T> type) {
    return Objects.requireNonNull(find(type), () -> name() + " needs a " + type.getSimpleName());
  }

  @Nullable Time time() {
    LogicalTime<?, ?> time = find(LogicalTime.class);
    return time == null ? null : new Time(time);
  }

  /** This call with another value in place of what {@link #get} returns. */
  <T> Call with(Class<T> type, T value) {
    @Nullable Object[] changed = arguments.clone();
    changed[indexOf(type)] = value;
    return new Call(method, changed);
  }

  /** This call with its own maps, sets and arrays, as the federate may change those that it has. */
  Call copy(RTIambassador rti) throws RTIexception {
    @Nullable Object[] copies = arguments.clone();
    for (int i = 0; i < copies.length; i++) {
      if (copies[i] instanceof byte[] bytes) {
        copies[i] = bytes.clone();
      } else if (copies[i] instanceof ParameterHandleValueMap values) {
        copies[i] = fill(rti.getParameterHandleValueMapFactory().create(values.size()), values);
      } else if (copies[i] instanceof AttributeHandleValueMap values) {
        copies[i] = fill(rti.getAttributeHandleValueMapFactory().create(values.size()), values);
      } else if (copies[i] instanceof AttributeHandleSet attributes) {
        copies[i] = fill(rti.getAttributeHandleSetFactory().create(), attributes);
      } else if (copies[i] instanceof RegionHandleSet regions) {
        copies[i] = fill(rti.getRegionHandleSetFactory().create(), regions);
      }
    }
    return new Call(method, copies);
  }

  /** Whether the two calls would have the same effect. */
  boolean matches(Call other) {
    if (!method.equals(other.method)) {
      return false;
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!same(arguments[i], other.arguments[i])) {
        return false;
      }
    }
    return true;
  }

  /** Roughly what keeping this call costs. */
  long bytes() {
    long total = OVERHEAD_BYTES;
    for (Object argument : arguments) {
      if (argument instanceof byte[] bytes) {
        total += bytes.length;
      } else if (argument instanceof Map<?, ?> values) {
        for (Object value : values.values()) {
          total += BYTES_PER_VALUE + ((byte[]) value).length;
        }
      }
    }
    return total;
  }

  /** Makes the call. Whatever the target throws comes out unchanged. */
  @Nullable Object invoke(Object target) throws RTIexception {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RTIexception declared) {
        throw declared;
      } else if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new RTIinternalError(name() + " failed", e);
    } catch (IllegalAccessException e) {
      throw new RTIinternalError(name() + " cannot be called", e);
    }
  }

  @Override
  public String toString() {
    Time time = time();
    return time == null ? name() : name() + " for time " + time;
  }

  private int indexOf(Class<?> type) {
    int index = arguments.length - 1;
    while (index >= 0 && !type.isInstance(arguments[index])) {
      index--;
    }
    return index;
  }

  private static boolean same(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Map<?, ?> these && other instanceof Map<?, ?> those) {
      for (var entry : these.entrySet()) {
        if (!Objects.deepEquals(entry.getValue(), those.get(entry.getKey()))) {
          return false;
        }
      }
      return these.size() == those.size();
    }
    return Objects.deepEquals(one, other);
  }

  private static <K> Map<K, byte[]> fill(Map<K, byte[]> copy, Map<K, byte[]> values) {
    values.forEach((handle, value) -> copy.put(handle, value.clone()));
    return copy;
  }

  private static <H> Set<H> fill(Set<H> copy, Set<H> handles) {
    copy.addAll(handles);
    return copy;
  }
}
