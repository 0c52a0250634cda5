package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hashes of everything that a federate's fields lead to, by the path of fields that leads there.
 */
final class Fingerprint {
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Deeper objects count towards their ancestor's path, so that a long chain has few paths. */
  private static final int MAX_PATH_LENGTH = 200;

  private record Visit(@Nullable Object value, String path, long place) {}

  private final Map<String, Long> hashes = new TreeMap<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Visit> toVisit = new ArrayDeque<>();

  Fingerprint(Object federate) throws RTIinternalError {
    seen.add(federate);
    Hooks.call(
        "state",
        () -> {
          visitFields(new Visit(federate, "", 1));
          while (!toVisit.isEmpty()) {
            visit(toVisit.remove());
          }
          return hashes;
        });
  }

  /** The fields that a class declares or inherits. */
  static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      fields.addAll(List.of(owner.getDeclaredFields()));
    }
    return fields;
  }

  /** The shortest paths at which the two differ. */
  List<String> differences(Fingerprint other) {
    Set<String> paths = new TreeSet<>(hashes.keySet());
    paths.addAll(other.hashes.keySet());
    List<String> different = new ArrayList<>();
    for (String path : paths) {
      if (!Objects.equals(hashes.get(path), other.hashes.get(path))
          && different.stream().noneMatch(parent -> path.startsWith(parent + "."))) {
        different.add(path);
      }
    }
    return different;
  }

  private void visit(Visit visit) throws IllegalAccessException, IOException {
    Object value = visit.value;
    if (value == null
        || value instanceof Number
        || value instanceof CharSequence
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || value instanceof LogicalTime) {
      add(visit, String.valueOf(value).hashCode());
    } else if (Freezer.isShared(value.getClass())) {
      add(visit, value.hashCode());
    } else if (value instanceof Map<?, ?> map) {
      visitElements(visit, map.entrySet(), false);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      visitElements(visit, Arrays.asList(entry.getKey(), entry.getValue()), true);
    } else if (value instanceof Collection<?> elements) {
      visitElements(visit, elements, value instanceof List || value instanceof Deque);
    } else if (value.getClass().isArray()) {
      visitElements(
          visit,
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList(),
          true);
    } else if (value instanceof Record || seen.add(value)) {
      visitObject(visit, value);
    }
  }

  private void visitElements(Visit parent, Collection<?> elements, boolean ordered) {
    add(parent, elements.size());
    long index = 0;
    for (Object element : elements) {
      toVisit.add(new Visit(element, parent.path, parent.place * MIX + (ordered ? ++index : 0)));
    }
  }

  private void visitObject(Visit visit, Object value) throws IllegalAccessException, IOException {
    Class<?> type = value.getClass();
    if (type.isSynthetic()) {
      add(visit, 0);
    } else if (type.getModule().isOpen(type.getPackageName(), Fingerprint.class.getModule())) {
      visitFields(visit);
    } else if (value instanceof AtomicBoolean flag) {
      add(visit, Boolean.hashCode(flag.get()));
    } else if (value instanceof AtomicReference<?> reference) {
      visitElements(visit, Collections.singleton(reference.get()), false);
    } else if (value instanceof Random || value instanceof BitSet || value instanceof Date) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
        stream.writeObject(value);
      }
      add(visit, Arrays.hashCode(bytes.toByteArray()));
    }
  }

  private void visitFields(Visit parent) throws IllegalAccessException {
    for (Field field : fieldsOf(Objects.requireNonNull(parent.value).getClass())) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && field.trySetAccessible()) {
        String path = parent.path.isEmpty() ? field.getName() : parent.path + "." + field.getName();
        toVisit.add(
            new Visit(
                field.get(parent.value),
                path.length() > MAX_PATH_LENGTH ? parent.path : path,
                parent.place * MIX + field.getName().hashCode()));
      }
    }
  }

  /** A sum, so that the order of a set or a map does not matter. */
  private void add(Visit visit, long value) {
    long hash = (visit.place * MIX + value) * MIX;
    hashes.merge(visit.path, hash ^ (hash >>> 29), Long::sum);
  }
}
