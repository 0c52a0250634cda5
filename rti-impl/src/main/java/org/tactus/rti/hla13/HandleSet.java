package org.tactus.rti.hla13;

import hla.rti.AttributeHandleSet;
import hla.rti.FederateHandleSet;
import hla.rti.HandleIterator;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A set of attribute or federate handles, in rising order. */
final class HandleSet implements AttributeHandleSet, FederateHandleSet, Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeSet<Integer> handles;

  HandleSet() {
    this(Set.of());
  }

  HandleSet(Set<Integer> handles) {
    this.handles = new TreeSet<>(handles);
  }

  @Override
  public void add(int handle) {
    handles.add(handle);
  }

  @Override
  public void remove(int handle) {
    handles.remove(handle);
  }

  @Override
  public void empty() {
    handles.clear();
  }

  @Override
  public boolean isEmpty() {
    return handles.isEmpty();
  }

  @Override
  public boolean isMember(int handle) {
    return handles.contains(handle);
  }

  @Override
  public int size() {
    return handles.size();
  }

  @Override
  public HandleIterator handles() {
    return new Walk(List.copyOf(handles));
  }

  @Override
  public Object clone() {
    return new HandleSet(handles);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HandleSet that && handles.equals(that.handles);
  }

  @Override
  public int hashCode() {
    return handles.hashCode();
  }

  @Override
  public String toString() {
    return handles.toString();
  }

  /** Serves both habits: first() and then next(), or next() from the start. */
  private static final class Walk implements HandleIterator {
    private final List<Integer> handles;
    private int position = -1;

    Walk(List<Integer> handles) {
      this.handles = handles;
    }

    @Override
    public int first() {
      position = -1;
      return next();
    }

    @Override
    public int next() {
      position = Math.min(position + 1, handles.size());
      return isValid() ? handles.get(position) : -1;
    }

    @Override
    public boolean isValid() {
      return !handles.isEmpty() && position < handles.size();
    }
  }
}
