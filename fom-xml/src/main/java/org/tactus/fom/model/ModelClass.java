package org.tactus.fom.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What object classes and interaction classes have in common: a place in a tree, and members.
 *
 * @param <C> the kind of class
 * @param <M> the kind of member
 */
public abstract sealed class ModelClass<C extends ModelClass<C, M>, M extends Member>
    permits ObjectClass, InteractionClass {
  private final int id;
  private final String name;
  private final @Nullable C parent;
  private final List<C> children = new ArrayList<>();
  private final List<C> childrenView = Collections.unmodifiableList(children);
  private final List<M> members;
  private final Map<String, M> declared = new HashMap<>();

  ModelClass(int id, String name, @Nullable C parent, List<M> own) {
    this.id = id;
    this.name = name;
    this.parent = parent;
    List<M> all = new ArrayList<>(parent == null ? List.of() : parent.members());
    for (M member : own) {
      all.add(member);
      declared.put(member.name(), member);
    }
    members = List.copyOf(all);
  }

  public final int id() {
    return id;
  }

  /** Returns the whole dotted path, with the root. */
  public final String name() {
    return name;
  }

  /** Returns the superclass, or null for the root. */
  public final @Nullable C parent() {
    return parent;
  }

  public final List<C> children() {
    return childrenView;
  }

  /** Returns the attributes or parameters by index: the inherited ones come first. */
  public final List<M> members() {
    return members;
  }

  final @Nullable M member(String memberName) {
    for (ModelClass<C, M> type = this; type != null; type = type.parent) {
      M member = type.declared.get(memberName);
      if (member != null) {
        return member;
      }
    }
    return null;
  }

  final void adopt(C child) {
    children.add(child);
  }

  @Override
  public final String toString() {
    return name;
  }
}
