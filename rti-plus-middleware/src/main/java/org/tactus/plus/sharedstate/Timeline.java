package org.tactus.plus.sharedstate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.ReadFailure.Reason;

/** A variable's writes in order of time: the body of a history list or of a future list. */
final class Timeline {
  /** Up to this length, moving the whole list up costs next to nothing. */
  private static final int SHORT = 64;

  private final List<Write> writes;
  private boolean pruned;
  private @Nullable Moment end;

  Timeline(List<Write> writes, boolean pruned) {
    this.writes = new ArrayList<>(writes);
    this.pruned = pruned;
    writes.stream().filter(Write::isDeletion).findFirst().ifPresent(write -> end = write.time());
  }

  int size() {
    return writes.size();
  }

  boolean isPruned() {
    return pruned;
  }

  List<Write> all() {
    return List.copyOf(writes);
  }

  /** The time of the instance's deletion, if there is one. */
  @Nullable Moment end() {
    return end;
  }

  /** Adds a write behind the others at its time. */
  void add(Write write) {
    writes.add(count(write.time(), true), write);
    if (write.isDeletion()) {
      end = write.time().min(end);
    }
  }

  /** Takes out a retracted write. */
  @SuppressWarnings("ReferenceEquality") // Equal writes may be retracted one by one.
  void remove(Write write) {
    for (int i = count(write.time(), true) - 1;
        i >= 0 && writes.get(i).time().isAt(write.time());
        i--) {
      if (writes.get(i) == write) {
        writes.remove(i);
        end = write.isDeletion() ? null : end;
        return;
      }
    }
  }

  /** The value at a time. */
  Outcome at(Moment time) {
    return at(time, Long.MAX_VALUE);
  }

  /** The value at a time, leaving out what was written at that time after a sequence number. */
  Outcome at(Moment time, long lastSequence) {
    if (end != null && !time.isBefore(end)) {
      return new Outcome.Failed(Reason.DELETED);
    }
    for (int i = count(time, true) - 1; i >= 0; i--) {
      Write write = writes.get(i);
      if (write.sequence() <= lastSequence || write.time().isBefore(time)) {
        return write;
      }
    }
    return new Outcome.Failed(pruned ? Reason.PRUNED : Reason.NO_VALUE);
  }

  /** The writes from one time, or from the first if that is null, to just before another. */
  List<Write> between(@Nullable Moment from, Moment until) {
    return List.copyOf(writes.subList(from == null ? 0 : count(from, false), count(until, false)));
  }

  boolean hasWriteFrom(Moment time) {
    return !writes.isEmpty() && !writes.get(writes.size() - 1).time().isBefore(time);
  }

  /** Drops what no read at or after the horizon needs. */
  void prune(Moment horizon) {
    // The last value before the horizon stays: a mutual read at the horizon may need it.
    int dropped = count(horizon, false) - 1;
    if (dropped > 0 && (writes.size() <= SHORT || dropped * 4L >= writes.size())) {
      writes.subList(0, dropped).clear();
      pruned = true;
    }
  }

  /** The number of writes before a time, with or without those at it. */
  private int count(Moment time, boolean inclusive) {
    int low = 0;
    int high = writes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = writes.get(middle).time().compareTo(time);
      if (order < 0 || (inclusive && order == 0)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
