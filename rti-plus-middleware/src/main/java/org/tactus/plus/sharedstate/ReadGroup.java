package org.tactus.plus.sharedstate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The reads of one instance that one call asked for. They come back as one reflection. */
final class ReadGroup {
  static final Comparator<ReadGroup> OLDEST_FIRST =
      Comparator.<ReadGroup, Moment>comparing(group -> group.time)
          .thenComparingLong(group -> group.number);

  static final long NOT_YET_AWAITED = -1;

  final long number;
  final Catalogue.Instance instance;
  final Moment time;

  /** Whether the call named a class, so that an instance with no value at the time is left out. */
  final boolean isByClass;

  final List<Read> reads = new ArrayList<>(1);

  /** The number of the federate's last write before it began to wait for this answer. */
  long writesBefore = NOT_YET_AWAITED;

  ReadGroup(long number, Catalogue.Instance instance, Moment time, boolean isByClass) {
    this.number = number;
    this.instance = instance;
    this.time = time;
    this.isByClass = isByClass;
  }

  boolean isAwaited() {
    return writesBefore != NOT_YET_AWAITED;
  }

  boolean isAnswered() {
    for (Read read : reads) {
      if (read.outcome == null) {
        return false;
      }
    }
    return true;
  }
}
