package org.tactus.fom.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The items of one kind, by id and by name. */
final class Catalog<T> {
  private final List<T> items = new ArrayList<>();
  private final List<T> view = Collections.unmodifiableList(items);
  private final Map<String, T> byName = new HashMap<>();

  int nextId() {
    return items.size() + 1;
  }

  /** Adds an item that is found by its id alone. */
  T add(T item) {
    items.add(item);
    return item;
  }

  void add(String name, T item) {
    if (byName.put(name, add(item)) != null) {
      throw new IllegalArgumentException(name + " is defined twice");
    }
  }

  List<T> all() {
    return view;
  }

  @Nullable T get(int id) {
    return id >= 1 && id <= items.size() ? items.get(id - 1) : null;
  }

  @Nullable T get(String name) {
    return byName.get(name);
  }

  T require(String name) {
    T item = byName.get(name);
    if (item == null) {
      throw new IllegalArgumentException(name + " is used but not defined");
    }
    return item;
  }
}
