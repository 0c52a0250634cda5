package org.tactus.plus.rollback;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Remembers undone steps. A straggler often leaves no trace in the state; once the new run is in
 * the state that one of them started from, they hold again for as long as their events are the
 * same.
 */
final class LazyReevaluation {
  /** Where a run stands between two steps. */
  record Position(Advance request, Checkpoint state) {}

  private Deque<Step> undone = new ArrayDeque<>();
  private @Nullable Position end;

  void remember(Deque<Step> steps, Position last) {
    undone = steps;
    end = last;
  }

  void forget() {
    undone.clear();
    end = null;
  }

  /** Whether the new run, about to take this step, has met the old one. */
  boolean meets(Step next) {
    while (!undone.isEmpty() && undone.getFirst().time.isBefore(next.time)) {
      undone.removeFirst();
    }
    Step old = undone.peekFirst();
    return old != null
        && repeats(old, next)
        && old.checkpoint instanceof CopySaving.Frozen then
        && next.checkpoint instanceof CopySaving.Frozen now
        && then.image().matches(now.image());
  }

  /** Takes the old run's next step, if it is the same as this one. */
  @Nullable Step take(Step next) {
    return !undone.isEmpty() && repeats(undone.getFirst(), next) ? undone.removeFirst() : null;
  }

  /** Where the old run stood after the step last taken. */
  Position position() {
    Step old = undone.peekFirst();
    return old == null
        ? Objects.requireNonNull(end)
        : new Position(old.request, Objects.requireNonNull(old.checkpoint));
  }

  private static boolean repeats(Step old, Step next) {
    return !old.spoiled
        && !old.mayReach
        && !next.mayReach
        && old.before.equals(next.before)
        && old.request.equals(next.request)
        && old.time.isAt(next.time)
        && old.events.equals(next.events);
  }
}
