package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs steps again that were not undone, to get from a checkpoint to a later state. Their messages
 * stand, so the federate's sends are compared with the first run's and answered from the record.
 */
final class Replay {
  private final Deque<Step> steps;
  private final Advance resume;
  private final Supplier<String> advice;
  private @Nullable Step step;
  private int calls;

  /**
   * Prepares the steps, oldest first.
   *
   * @param resume the request that must follow the last of them
   * @param advice what to tell the user if the federate behaves differently this time
   */
  Replay(Deque<Step> steps, Advance resume, Supplier<String> advice) {
    this.steps = steps;
    this.resume = resume;
    this.advice = advice;
  }

  /** Ends a step, after which the federate has made this request, and returns the next, if any. */
  @Nullable Step next(Advance request) throws RTIinternalError {
    Advance expected = steps.isEmpty() ? resume : steps.getFirst().request;
    if (step != null && calls < step.outputs.size()) {
      throw diverged(step, "left out " + step.outputs.get(calls));
    } else if (step != null && !request.equals(expected)) {
      throw diverged(
          step, "asked for time " + request.limit() + " rather than " + expected.limit());
    }
    step = steps.pollFirst();
    calls = 0;
    return step;
  }

  /** The first run's record of a send. */
  Output recordOf(Call call) throws RTIinternalError {
    Step current = Objects.requireNonNull(step);
    if (calls == current.outputs.size() || !current.outputs.get(calls).call.matches(call)) {
      throw unexpected(call);
    }
    return current.outputs.get(calls++);
  }

  RTIinternalError unexpected(Call call) {
    return diverged(Objects.requireNonNull(step), "made a different call, " + call);
  }

  private RTIinternalError diverged(Step current, String how) {
    return new RTIinternalError(
        "When the grant of time "
            + current.time
            + " was replayed, the federate "
            + how
            + ". "
            + advice.get());
  }
}
