package org.tactus.plus.sharedstate;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A read of one variable, from the federate's call until it has an outcome. */
final class Read {
  static final Comparator<Read> OLDEST_FIRST =
      Comparator.comparing(Read::time).thenComparingLong(read -> read.number);

  final long number;
  final FutureList list;
  final ReadGroup group;
  long openedNs;
  boolean isSent;
  @Nullable Outcome outcome;

  Read(long number, FutureList list, ReadGroup group) {
    this.number = number;
    this.list = list;
    this.group = group;
  }

  Variable variable() {
    return list.variable;
  }

  Moment time() {
    return group.time;
  }
}
