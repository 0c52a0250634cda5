package org.tactus.plus.rollback;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.InvalidMessageRetractionHandle;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sends the federate's messages at once where they can be retracted, and otherwise holds them until
 * their step commits.
 */
final class Outbox {
  private final RTIambassador rti;
  private final TimeStatus status;
  private final OrderTypes orders;
  private final LazyCancellation doubts;
  private final CancellationPolicy cancellation;
  private final Counters counters;
  private final boolean riskFree;
  private final Set<Output> held = new LinkedHashSet<>();
  private final List<Output> deferred = new ArrayList<>();
  private final NavigableMap<Time, Integer> heldTimestamps = new TreeMap<>();

  Outbox(
      RTIambassador rti,
      TimeStatus status,
      OrderTypes orders,
      RollbackOptions options,
      Counters counters) {
    this.rti = rti;
    this.status = status;
    this.orders = orders;
    this.counters = counters;
    this.riskFree = options.riskFree;
    CancellationPolicy aggressive = (output, sent) -> retract(sent);
    this.doubts = new LazyCancellation(aggressive);
    this.cancellation =
        options.cancellation == RollbackOptions.Cancellation.LAZY ? doubts : aggressive;
  }

  /** Whether a call is a send that is known to go in timestamp order. */
  boolean isTso(Call call) throws RTIexception {
    return status.isRegulating() && call.time() != null && orders.isTso(call).orElse(false);
  }

  boolean isHolding() {
    return !held.isEmpty();
  }

  /** Takes a message of a step that may be undone. */
  void offer(Output output, Step step) throws RTIexception {
    if (!step.spoiled && (canLeave(output) || (step.settled && step.mayReach))) {
      if (!send(output)) {
        throw new RTIinternalError(
            output + " went in receive order, against the FOM or assumeTso, and cannot be undone");
      }
      return;
    }
    boolean timed = output.time != null && status.isRegulating();
    answer(output, timed && (step.spoiled || mayBeTso(output.call)));
    hold(output);
  }

  /** Takes a timestamp-order message whose cause is somewhere in a step that is still running. */
  void defer(Output output) {
    answer(output, true);
    output.latestCause = status.latestCause(Objects.requireNonNull(output.time), output.cause);
    deferred.add(output);
  }

  /** Now that the step's reach is known, holds those that may be right at their cause's bound. */
  void place(Step step, Time gvt, Predicate<Time> isFinal) throws RTIexception {
    List<Output> outputs = List.copyOf(deferred);
    deferred.clear();
    for (Output output : outputs) {
      Time cause = output.latestCause;
      boolean beyond = step.reach.isBefore(cause) && !riskFree;
      boolean stands = (riskFree || !gvt.isBefore(cause)) && doubts.canReuse(output);
      if ((beyond || stands || isFinal.test(cause)) && !heldTimestamps.containsKey(output.time)) {
        send(output);
      } else {
        hold(output);
      }
    }
  }

  /** Sends a message that will never be undone. */
  void sendFinal(Output output) throws RTIexception {
    if (output.call.name().equals("retract")) {
      rti.retract(realHandle(output.call.get(MessageRetractionHandle.class)));
      return;
    }
    boolean teaches =
        output.time != null && status.isRegulating() && orders.isTso(output.call).isEmpty();
    Object subject = teaches ? orders.subjectOf(output.call) : null;
    boolean tso = send(output);
    if (subject != null) {
      orders.learn(subject, tso);
    }
    orders.follow(output.call);
  }

  /** Lets go of what a step has held. */
  void commit(Step step) throws RTIexception {
    for (Output output : step.outputs) {
      if (held.contains(output)) {
        release(output);
      } else {
        orders.follow(output.call);
      }
    }
  }

  /** Lets go of what is held by steps whose grant is final, though their reach is not. */
  void release(Predicate<Time> isFinal) throws RTIinternalError {
    if (!held.isEmpty()) {
      for (Output output :
          held.stream().filter(waiting -> isFinal.test(waiting.latestCause)).toList()) {
        release(output);
      }
    }
  }

  /** Cancels the messages of undone steps, which are given oldest first. */
  void undo(Deque<Step> steps) throws RTIexception {
    deferred.clear();
    for (Iterator<Step> older = steps.descendingIterator(); older.hasNext(); ) {
      Step step = older.next();
      // A step that only may have reached the straggler will most likely send the same again.
      CancellationPolicy policy = step.mayReach ? doubts : cancellation;
      List<Output> outputs = step.outputs;
      for (int i = outputs.size() - 1; i >= 0; i--) {
        Output output = outputs.get(i);
        MessageRetractionHandle sent = output.sent;
        output.sent = null;
        if (held.contains(output)) {
          unhold(output);
        } else if (sent != null) {
          policy.undone(output, sent);
        }
      }
    }
  }

  /** Retracts the undone messages that were caused before a time, or all if it is null. */
  void expire(@Nullable Time time) throws RTIexception {
    doubts.expire(time);
  }

  /**
   * How far GVT may go before a held call must be made, or null if none is held.
   *
   * @param toTimestamp whether a message can still be sent when GVT has reached its timestamp
   */
  @Nullable Time deadline(boolean toTimestamp) {
    Time deadline = null;
    for (Output output : held) {

      deadline =
          (toTimestamp && output.time != null ? output.time.max(output.cause) : output.latestCause)
              .min(deadline);
    }
    return deadline;
  }

  private void hold(Output output) throws RTIexception {
    if (output.time != null) {
      doubts.displace(output.time);
      heldTimestamps.merge(output.time, 1, Integer::sum);
    }
    held.add(output);
    counters.held++;
  }

  private void release(Output output) throws RTIinternalError {
    unhold(output);
    Object answered = output.result;
    try {
      sendFinal(output);
    } catch (RTIexception e) {
      throw new RTIinternalError(
          output + " was held until time " + output.cause + " was safe, and then failed: " + e, e);
    }
    output.result = answered;
  }

  private boolean canLeave(Output output) throws RTIexception {
    return !riskFree
        && output.time != null
        // 8.21: a message right at the bound cannot be retracted when a tie undoes its step.
        && status.strictBound(output.cause).isBefore(output.time)
        // Receivers order equal timestamps as they were sent, and nothing follows a deletion.
        && !heldTimestamps.containsKey(output.time)
        && (held.isEmpty() || !output.call.isDeletion())
        && isTso(output.call);
  }

  private boolean mayBeTso(Call call) throws RTIexception {
    // An update of both kinds gets a handle for its timestamp-order part.
    AttributeHandleValueMap values = call.find(AttributeHandleValueMap.class);
    return orders.isTso(call).orElse(true) || (values != null && values.size() > 1);
  }

  /** Returns whether the message went in timestamp order. */
  private boolean send(Output output) throws RTIexception {
    output.sent = doubts.reuse(output);
    if (output.sent != null) {
      counters.reused++;
    } else if (output.call.invoke(rti) instanceof MessageRetractionReturn result
        && result.retractionHandleIsValid) {
      output.sent = result.handle;
    }
    answer(output, output.sent != null);
    return output.sent != null;
  }

  @SuppressWarnings("NullAway") // The standard's answer has no handle when it is not valid.
  private static void answer(Output output, boolean retractable) {
    if (output.call.resultType() == MessageRetractionReturn.class) {
      output.result = new MessageRetractionReturn(retractable, retractable ? output : null);
    }
  }

  private static MessageRetractionHandle realHandle(MessageRetractionHandle handle)
      throws RTIexception {
    MessageRetractionHandle real = handle instanceof Output output ? output.sent : handle;
    if (real == null) {
      throw new InvalidMessageRetractionHandle(
          handle + " was rolled back, or went in receive order");
    }
    return real;
  }

  private void unhold(Output output) {
    held.remove(output);
    if (output.time != null) {
      heldTimestamps.computeIfPresent(output.time, (time, count) -> count == 1 ? null : count - 1);
    }
  }

  private void retract(MessageRetractionHandle sent) throws RTIexception {
    try {
      rti.retract(sent);
      counters.retractions++;
    } catch (MessageCanNoLongerBeRetracted e) {
      throw new RTIinternalError(
          "The RTI granted time past a rollback. If it does not count retractions in its bounds,"
              + " set tactus.plus.flushBehind=true. "
              + e.getMessage(),
          e);
    }
  }
}
