package org.tactus.plus.rollback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that may yet be undone, and the committed ones that lead to them from a checkpoint. */
final class History {
  private final Deque<Step> leadIn = new ArrayDeque<>();
  private final Deque<Step> uncommitted = new ArrayDeque<>();
  private long bytes;

  /** No step reaches less far than the one before it, so a time divides the history in two. */
  void add(Step step) {
    if (!uncommitted.isEmpty()) {
      step.reach = step.reach.max(uncommitted.getLast().reach);
    }
    uncommitted.add(step);
    bytes += step.bytes;
    collectFossils();
  }

  void grow(Step step, long more) {
    step.bytes += more;
    bytes += more;
  }

  @Nullable Step oldest() {
    return uncommitted.peekFirst();
  }

  @Nullable Step newest() {
    return uncommitted.peekLast();
  }

  int size() {
    return uncommitted.size();
  }

  long bytes() {
    return bytes;
  }

  void commitOldest() {
    leadIn.add(uncommitted.removeFirst());
    collectFossils();
  }

  /** Forgets the committed steps, as the next step will have a checkpoint of its own. */
  void dropLeadIn() {
    while (!leadIn.isEmpty()) {
      bytes -= leadIn.removeFirst().bytes;
    }
  }

  /** Removes the uncommitted steps that reach a time, and returns them oldest first. */
  Deque<Step> undoFrom(Time time) {
    Deque<Step> undone = new ArrayDeque<>();
    while (!uncommitted.isEmpty() && !uncommitted.getLast().reach.isBefore(time)) {
      undone.addFirst(uncommitted.removeLast());
      bytes -= undone.getFirst().bytes;
    }
    return undone;
  }

  /** The steps from the latest checkpoint on, oldest first. */
  Deque<Step> sinceCheckpoint() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Deque<Step> part : List.of(uncommitted, leadIn)) {
      for (Iterator<Step> older = part.descendingIterator(); older.hasNext(); ) {
        steps.addFirst(older.next());
        if (steps.getFirst().checkpoint != null) {
          return steps;
        }
      }
    }
    throw new IllegalStateException("The history starts with no checkpoint");
  }

  private void collectFossils() {
    if (!uncommitted.isEmpty() && uncommitted.getFirst().checkpoint != null) {
      dropLeadIn();
    }
  }
}
