package org.tactus.rti.handle;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/** A set in insertion order that refuses members of the wrong type. */
public abstract class CheckedSet<E> extends AbstractSet<E> implements Cloneable, Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<E> type;
  private LinkedHashSet<E> members = new LinkedHashSet<>();

  protected CheckedSet(Class<E> type) {
    this.type = type;
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public Iterator<E> iterator() {
    return members.iterator();
  }

  @Override
  public boolean contains(@Nullable Object member) {
    return members.contains(member);
  }

  @Override
  public boolean add(E member) {
    return members.add(Members.require(type, member));
  }

  @Override
  public boolean remove(@Nullable Object member) {
    return members.remove(Members.require(type, member));
  }

  @Override
  public boolean addAll(Collection<? extends E> others) {
    Members.requireAll(type, others);
    return members.addAll(others);
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    Members.requireAll(type, others);
    return members.removeAll(others);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    Members.requireAll(type, others);
    return members.retainAll(others);
  }

  @Override
  public void clear() {
    members.clear();
  }

  @Override
  @SuppressWarnings("unchecked") // Object.clone keeps the class.
  public CheckedSet<E> clone() {
    try {
      CheckedSet<E> copy = (CheckedSet<E>) super.clone();
      copy.members = new LinkedHashSet<>(members);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
