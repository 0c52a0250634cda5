package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Leaves an undone message with its receivers until the new run has passed its cause. Receivers
 * order a sender's equal timestamps as they were sent, so those are reused only in that order.
 */
final class LazyCancellation implements CancellationPolicy {
  private static final class Doubt {
    final Output output;
    final Time timestamp;
    final MessageRetractionHandle sent;
    boolean settled;

    Doubt(Output output, MessageRetractionHandle sent) {
      this.output = output;
      this.timestamp = Objects.requireNonNull(output.time);
      this.sent = sent;
    }
  }

  private final CancellationPolicy aggressive;
  private final Map<Time, Deque<Doubt>> byTimestamp = new TreeMap<>();
  private final Queue<Doubt> byCause =
      new PriorityQueue<>(Comparator.comparing(doubt -> doubt.output.cause));

  LazyCancellation(CancellationPolicy aggressive) {
    this.aggressive = aggressive;
  }

  @Override
  public void undone(Output output, MessageRetractionHandle sent) {
    Doubt doubt = new Doubt(output, sent);
    byTimestamp.computeIfAbsent(doubt.timestamp, time -> new ArrayDeque<>(1)).addFirst(doubt);
    byCause.add(doubt);
  }

  boolean canReuse(Output output) {
    Deque<Doubt> tied = output.time == null ? null : byTimestamp.get(output.time);
    return tied != null && tied.getFirst().output.call.matches(output.call);
  }

  /** The handle of an undone message that can stand in for this one, if there is one. */
  @Nullable MessageRetractionHandle reuse(Output output) throws RTIexception {
    Deque<Doubt> tied = output.time == null ? null : byTimestamp.get(output.time);
    if (tied == null) {
      return null;
    }
    Doubt first = tied.getFirst();
    if (!canReuse(output)) {
      displace(first.timestamp);
      return null;
    }
    settle(first);
    return first.sent;
  }

  /** Retracts the undone messages with this timestamp, as another must go before them. */
  void displace(Time timestamp) throws RTIexception {
    for (Deque<Doubt> tied = byTimestamp.get(timestamp); tied != null && !tied.isEmpty(); ) {
      cancel(tied.getFirst());
    }
  }

  /** Retracts the undone messages that were caused before a time, or all if it is null. */
  void expire(@Nullable Time time) throws RTIexception {
    while (!byCause.isEmpty() && (time == null || byCause.element().output.cause.isBefore(time))) {
      Doubt doubt = byCause.remove();
      if (!doubt.settled) {
        cancel(doubt);
      }
    }
  }

  private void cancel(Doubt doubt) throws RTIexception {
    settle(doubt);
    aggressive.undone(doubt.output, doubt.sent);
  }

  private void settle(Doubt doubt) {
    doubt.settled = true;
    Deque<Doubt> tied = Objects.requireNonNull(byTimestamp.get(doubt.timestamp));
    tied.remove(doubt);
    if (tied.isEmpty()) {
      byTimestamp.remove(doubt.timestamp);
    }
  }
}
