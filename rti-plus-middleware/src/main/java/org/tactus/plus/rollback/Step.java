package org.tactus.plus.rollback;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of rollback: one grant, the events delivered with it, and everything that the federate
 * did until it waited for the next. Every step starts with the federate waiting for a grant, so any
 * step's state fits the place where the federate's thread is.
 */
final class Step {
  private static final int OVERHEAD_BYTES = 256;

  final Clock before;
  final Advance request;
  final Time time;
  final List<Event> events;
  final List<Output> outputs = new ArrayList<>(2);
  final List<Runnable> onCommit = new ArrayList<>(0);

  /** The state before the step, if it was saved. */
  @Nullable Checkpoint checkpoint;

  /** The latest time that the step depends on. Only a {@link FlushLoop} goes beyond the grant. */
  Time reach;

  /** Whether the step's reach may yet grow, or has. */
  boolean mayReach;

  /** Whether its grant is known to be final, and so its messages, though its reach is not. */
  boolean settled;

  /** Whether a call was only pretended, as the step was already known to be wrong. */
  boolean spoiled;

  /** The instance of its latest pretended registration. */
  @Nullable Phantom phantom;

  /** Sets an adapter's records back to before the step, if it may have changed them. */
  @Nullable Runnable adapterUndo;

  /** What keeping the step costs. */
  long bytes = OVERHEAD_BYTES;

  Step(Clock before, Advance request, Time time, List<Event> events) {
    this.before = before;
    this.request = request;
    this.time = time;
    this.events = events;
    this.reach = time.max(lastEventTime());
    for (Event event : events) {
      bytes += event.callback.bytes();
    }
  }

  Time lastEventTime() {
    return events.isEmpty() ? time : events.get(events.size() - 1).time;
  }

  /** How many events the counters take this for. */
  int weight() {
    return Math.max(1, events.size());
  }
}
