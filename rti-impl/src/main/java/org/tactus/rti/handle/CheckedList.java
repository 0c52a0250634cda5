package org.tactus.rti.handle;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A list that refuses null and other types with IllegalArgumentException (12.11.5). It is generic
 * so that no bridge method casts a member before the check.
 */
public abstract class CheckedList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<E> type;
  private final ArrayList<E> members = new ArrayList<>();

  protected CheckedList(Class<E> type) {
    this.type = type;
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public E get(int index) {
    return members.get(index);
  }

  @Override
  public E set(int index, E member) {
    return members.set(index, Members.require(type, member));
  }

  @Override
  public void add(int index, E member) {
    members.add(index, Members.require(type, member));
    modCount++;
  }

  @Override
  public E remove(int index) {
    modCount++;
    return members.remove(index);
  }

  @Override
  public boolean remove(@Nullable Object member) {
    return super.remove(Members.require(type, member));
  }
}
