package org.tactus.rti.executive.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.TimeType;

/**
 * The timestamps forwarded to a federate that its last report does not cover. Only those that could
 * become the least are kept, so the first is always the least.
 */
final class UnseenTimes {
  private record Entry(long number, LogicalTime<?, ?> time) {}

  private final ArrayDeque<Entry> entries = new ArrayDeque<>();

  /** Notes the timestamp of the link's {@code number}-th TSO message, counted from 1. */
  void add(long number, LogicalTime<?, ?> time) {
    while (!entries.isEmpty() && TimeType.compare(entries.getLast().time(), time) >= 0) {
      entries.removeLast();
    }
    entries.addLast(new Entry(number, time));
  }

  /** Drops what the federate has seen, and returns the least of the rest. */
  @Nullable LogicalTime<?, ?> leastAfter(long seen) {
    while (!entries.isEmpty() && entries.getFirst().number() <= seen) {
      entries.removeFirst();
    }
    return entries.isEmpty() ? null : entries.getFirst().time();
  }

  void clear() {
    entries.clear();
  }
}
