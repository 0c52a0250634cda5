package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.rollback.RollbackOptions.Flushing;

/**
 * Allows for a federate that loops around flushQueueRequest with its own list of events. It may
 * handle any number of them after a flush, whatever the grant, so its step reaches as far as the
 * time that it asks for next. An event within that reach undoes the step, which then runs again
 * with the event in the list. Such a step can start below GVT; it then repeats its messages.
 *
 * <p>A call that cannot be undone needs a plain step, one that reaches only to its grant.
 */
final class FlushLoop {
  private final Flushing flushing;
  private final TimeStatus status;
  private boolean hasOwnEvents;
  private boolean batches;
  private @Nullable Time deliverThrough;
  private @Nullable Time plainThrough;
  private int stepsBeforeNotices;

  FlushLoop(Flushing flushing, TimeStatus status) {
    this.flushing = flushing;
    this.status = status;
    this.batches = flushing == Flushing.BATCH;
    this.hasOwnEvents = batches;
  }

  /** Whether a step with this request and grant may handle later events too. */
  boolean mayReach(Advance request, Time grant) {
    return request.kind() == Advance.Kind.FLUSH
        && flushing != Flushing.SINGLE
        && !status.mustBeSafe(grant)
        && (plainThrough == null || plainThrough.isBefore(grant));
  }

  /** The time up to which such a step is given events. */
  Time deliverThrough(Time grant) {
    return deliverThrough == null ? grant : grant.max(deliverThrough);
  }

  void began() {
    deliverThrough = null;
    stepsBeforeNotices = Math.max(0, stepsBeforeNotices - 1);
  }

  /** Follows the federate's request, which ends its latest step if that is still uncommitted. */
  void requested(Advance next, Time now, @Nullable Step step) {
    // With no events of its own, the federate has handled at most those that it was given.
    hasOwnEvents |= now.isBefore(next.limit()) && !status.mustBeSafe(next.limit());
    if (step != null && step.mayReach && hasOwnEvents) {
      step.reach = step.reach.max(status.atMostEnd(next.limit()));
      batches |=
          step.events.stream()
              .anyMatch(
                  event -> step.time.isBefore(event.time) && event.time.isBefore(next.limit()));
    }
  }

  /** The steps before the change must find their events again, and the first the new one too. */
  void undone(Deque<Step> steps, Time change) {
    Step first = steps.getFirst();
    if (first.mayReach && first.time.isBefore(change)) {
      // A step that is undone a second time gets all in its reach, rather than a third run.
      Time through = first.time.isBefore(first.lastEventTime()) ? first.reach : change;
      for (Step step : steps) {
        through = step.time.isBefore(change) ? through.max(step.lastEventTime()) : through;
      }
      deliverThrough = deliverThrough(through);
    }
  }

  /** A notice could change what the steps below GVT have sent, so they are run again before it. */
  void undoneForNotice(Deque<Step> steps) {
    List<Step> settled = steps.stream().filter(step -> step.settled).toList();
    if (batches) {
      undone(steps, steps.getLast().reach);
    } else if (!settled.isEmpty()) {
      stepsBeforeNotices = settled.size();
      plainThrough =
          settled
              .get(settled.size() - 1)
              .time
              .max(Objects.requireNonNullElse(plainThrough, steps.getFirst().time));
    }
  }

  /** Whether the federate has said, or seems to have shown, that it goes beyond its grants. */
  boolean batches() {
    return batches;
  }

  boolean admitsNotices() {
    return stepsBeforeNotices == 0;
  }

  /** Makes the running step a plain one. Returns false if it must be run again to become one. */
  boolean makePlain(Step step, Call call) throws RTIinternalError {
    if (flushing == Flushing.BATCH) {
      throw new RTIinternalError(
          call
              + " cannot be undone, and this federate handles events beyond the grant of a flush, so"
              + " the call has no time at which it would be safe. Make it after a next-message request");
    } else if (step.time.isBefore(step.reach)) {
      plainThrough = step.time;
      return false;
    }
    step.mayReach = false;
    return true;
  }
}
