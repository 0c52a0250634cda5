package org.tactus.rti.adapter;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns an exception of one API into one that a method of another declares: its namesake, or one of
 * its listed counterparts, or else the internal error. The message is kept, and the original is the
 * cause.
 *
 * @param counterparts simple names, in order of preference, by the simple name of the original
 */
public record Faults(Map<String, List<String>> counterparts) {
  /** For callbacks, which may throw only FederateInternalError in 1516-2010. */
  public static final Faults NAMESAKES = new Faults(Map.of());

  /** Reads lines of the form {@code Original Counterpart Counterpart}. */
  public static Faults parse(String table) {
    return new Faults(
        table
            .lines()
            .map(line -> List.of(line.strip().split(" +")))
            .collect(
                Collectors.toUnmodifiableMap(
                    row -> row.get(0), row -> row.subList(1, row.size()))));
  }

  Exception translate(Exception fault, Method method) {
    Map<String, Class<?>> declared = new HashMap<>();
    for (Class<?> type : method.getExceptionTypes()) {
      if (type.isInstance(fault)) {
        return fault;
      }
      declared.put(type.getSimpleName(), type);
    }
    String name = fault.getClass().getSimpleName();
    List<String> candidates = new ArrayList<>(List.of(name));
    candidates.addAll(counterparts.getOrDefault(name, List.of()));
    for (String candidate : candidates) {
      Class<?> type = declared.get(candidate);
      if (type != null) {
        return make(type, fault.getMessage(), fault);
      }
    }
    String message = name + ": " + fault.getMessage();
    Class<?> internal =
        declared.getOrDefault("RTIinternalError", declared.get("FederateInternalError"));
    return internal == null
        ? new IllegalStateException(message, fault)
        : make(internal, message, fault);
  }

  private static Exception make(Class<?> type, @Nullable String message, Exception cause) {
    try {
      Exception made = (Exception) type.getConstructor(String.class).newInstance(message);
      made.initCause(cause);
      return made;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " is not as the standard has it", e);
    }
  }
}
