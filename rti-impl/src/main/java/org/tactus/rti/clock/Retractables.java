package org.tactus.rti.clock;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What must be remembered of messages while they can be retracted. Entries that a bound has passed
 * are swept whenever the table has doubled, so that a far-off message keeps no other alive.
 */
public final class Retractables<T> {
  private static final int LEAST_SWEEP = 256;

  private final Long2ObjectHashMap<T> entries = new Long2ObjectHashMap<>();
  private final Function<T, LogicalTime<?, ?>> timestamp;
  private int sweepAt = LEAST_SWEEP;

  public Retractables(Function<T, LogicalTime<?, ?>> timestamp) {
    this.timestamp = timestamp;
  }

  public void put(long key, T entry) {
    entries.put(key, entry);
  }

  public @Nullable T get(long key) {
    return entries.get(key);
  }

  public @Nullable T remove(long key) {
    return entries.remove(key);
  }

  public boolean sweepIsDue() {
    return entries.size() >= sweepAt;
  }

  /** Drops the entries stamped at or before {@code time}. */
  public void sweep(LogicalTime<?, ?> time) {
    Iterator<T> each = entries.values().iterator();
    while (each.hasNext()) {
      if (TimeType.compare(timestamp.apply(each.next()), time) <= 0) {
        each.remove();
      }
    }
    sweepAt = Math.max(LEAST_SWEEP, 2 * entries.size());
  }

  public void clear() {
    entries.clear();
  }

  public <R> List<R> map(BiFunction<Long, T, R> mapper) {
    List<R> mapped = new ArrayList<>();
    entries.forEach((key, entry) -> mapped.add(mapper.apply(key, entry)));
    return mapped;
  }
}
