package org.tactus.rti.executive.object;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The instances of one class, in the order of registration. They hold its links themselves, so that
 * a registration hashes and allocates nothing here.
 */
final class Roll extends AbstractCollection<Instance> {
  private @Nullable Instance first;
  private @Nullable Instance last;
  private int size;

  void append(Instance instance) {
    instance.earlier = last;
    if (last == null) {
      first = instance;
    } else {
      last.later = instance;
    }
    last = instance;
    size++;
  }

  void strike(Instance instance) {
    if (instance.earlier == null) {
      first = instance.later;
    } else {
      instance.earlier.later = instance.later;
    }
    if (instance.later == null) {
      last = instance.earlier;
    } else {
      instance.later.earlier = instance.earlier;
    }
    instance.earlier = null;
    instance.later = null;
    size--;
  }

  @Override
  public Iterator<Instance> iterator() {
    return Stream.iterate(first, each -> each != null, each -> each.later).iterator();
  }

  @Override
  public int size() {
    return size;
  }
}
