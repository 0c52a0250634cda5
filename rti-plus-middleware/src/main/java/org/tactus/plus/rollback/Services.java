package org.tactus.plus.rollback;

import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.MessageCanNoLongerBeRetracted;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What becomes of each call that a joined federate makes. */
final class Services {
  private static final Method RESERVED = Call.callback("objectInstanceNameReservationSucceeded");

  private final RTIambassador rti;
  private final TimeWarp warp;
  private final Timeline timeline;
  private final TimeStatus status;

  Services(RTIambassador rti, TimeWarp warp) {
    this.rti = rti;
    this.warp = warp;
    this.timeline = warp.timeline;
    this.status = warp.status;
  }

  @Nullable Object call(Call call) throws RTIexception {
    return switch (call.name()) {
      case "timeAdvanceRequest",
          "timeAdvanceRequestAvailable",
          "nextMessageRequest",
          "nextMessageRequestAvailable",
          "flushQueueRequest" ->
          advance(call);
      case "sendInteraction",
          "sendInteractionWithRegions",
          "updateAttributeValues",
          "deleteObjectInstance",
          "retract",
          "requestAttributeValueUpdate",
          "requestAttributeValueUpdateWithRegions" ->
          send(call);
      case "queryLogicalTime" -> status.isManaged() ? warp.now().value() : call.invoke(rti);
      case "queryGALT" -> notBeforeNow(rti.queryGALT(), null);
      case "queryLITS" -> notBeforeNow(rti.queryLITS(), warp.inbox.events.firstTime());
      case "queryLookahead",
          "isAttributeOwnedByFederate",
          "normalizeFederateHandle",
          "normalizeServiceGroup" ->
          query(call);
      default -> call.name().startsWith("get") ? query(call) : irreversible(call);
    };
  }

  void onCommit(Runnable action) {
    Step step = timeline.history.newest();
    if (timeline.replay != null || warp.hasFailed()) {
      return;
    } else if (step == null) {
      action.run();
    } else {
      step.onCommit.add(action);
    }
  }

  /** Brings the run to a final state before the federate resigns. */
  void prepareToResign() throws RTIexception {
    if (!warp.hasFailed()
        && timeline.request == null
        && timeline.replay == null
        && !warp.awaitSafety()) {
      throw warp.fail(endedEarly("resigned", warp.now()));
    }
    if (timeline.history.size() > 0 && !warp.hasFailed()) {
      // Should the RTI refuse the resignation, the state no longer fits the messages.
      warp.fail(new RTIinternalError("It resigned while it was ahead of the safe time"));
    }
    warp.abandon();
  }

  /** The error for a federate that has taken an unsafe grant for the end of its run. */
  static RTIinternalError endedEarly(String how, Time time) {
    return new RTIinternalError(
        "The federate "
            + how
            + " at time "
            + time
            + ", which must be rolled back. Set"
            + " tactus.plus.endTime to the time at which it stops, so that its last grant is safe");
  }

  private @Nullable Object query(Call call) throws RTIexception {
    Phantom phantom = call.find(Phantom.class);
    Object answer = phantom == null ? null : phantom.answer(call);
    try {
      return answer != null ? answer : call.invoke(rti);
    } catch (ObjectInstanceNotKnown e) {
      // An adapter cannot carry a phantom, and puts a handle that names nothing in its place.
      Step step = timeline.history.newest();
      answer = step == null || step.phantom == null ? null : step.phantom.answer(call);
      if (answer == null) {
        throw e;
      }
      return answer;
    }
  }

  private TimeQueryReturn notBeforeNow(TimeQueryReturn answer, @Nullable Time queued) {
    Time time = answer.timeIsValid ? new Time(answer.time).min(queued) : queued;
    return time == null || !status.isManaged()
        ? answer
        : new TimeQueryReturn(true, time.max(warp.now()).value());
  }

  private @Nullable Object advance(Call call) throws RTIexception {
    warp.requireUsable();
    if (!status.isManaged()) {
      return call.invoke(rti);
    }
    requireGranted(call);
    Time limit = timeOf(call);
    if (limit.isBefore(warp.now())) {
      throw new LogicalTimeAlreadyPassed(call + " lies before the federate's time, " + warp.now());
    }
    warp.open(new Advance(Advance.Kind.of(call.name()), limit));
    return null;
  }

  private @Nullable Object send(Call call) throws RTIexception {
    warp.requireUsable();
    Step step = timeline.history.newest();
    if (step == null || !step.spoiled) {
      requireWithinBound(call);
    }
    if (timeline.replay != null) {
      return replayed(timeline.replay, call).answer();
    } else if (step == null) {
      timeline.requireCheckpoint();
      Output output = new Output(call, warp.now());
      warp.outbox.sendFinal(output);
      return output.answer();
    } else if (timeline.request != null && timeline.delivering == null) {
      timeline.requireCheckpoint();
    }
    if (step.mayReach && !step.spoiled && !isRetractableLater(call, step)) {
      warp.requirePlain(step, call);
    }
    boolean unplaced = step.mayReach && !step.spoiled && timeline.flushLoop.batches();
    Output output = new Output(call.copy(rti), step.time);
    timeline.record(step, output);
    if (call.isDeletion()) {
      timeline.markAdapter(step);
    }
    try {
      if (unplaced) {
        warp.outbox.defer(output);
      } else {
        warp.outbox.offer(output, step);
      }
    } catch (RTIinternalError e) {
      throw warp.fail(e);
    } catch (RTIexception e) {
      output.refusal = e;
    }
    return output.answer();
  }

  /**
   * With zero lookahead, a message for the present must leave while ties may still undo its step.
   */
  private boolean isRetractableLater(Call send, Step step) throws RTIexception {
    return warp.outbox.isTso(send) && step.time.isBefore(timeOf(send));
  }

  private Output replayed(Replay replay, Call call) throws RTIinternalError {
    try {
      return replay.recordOf(call);
    } catch (RTIinternalError e) {
      throw warp.fail(e);
    }
  }

  /** 8.1.6 and 8.21, against the federate's time: the RTI's own is lower, and would allow more. */
  private void requireWithinBound(Call call) throws RTIexception {
    if (!status.isManaged() || !status.isRegulating()) {
      return;
    }
    Clock clock = sendingClock();
    Time bound = status.bound(clock.time());
    Output message = call.find(Output.class);
    Time fixed = clock.strict() ? status.strictBound(clock.time()) : bound;
    if (message != null && message.time != null && !fixed.isBefore(message.time)) {
      throw new MessageCanNoLongerBeRetracted(
          message + " is not after the federate's bound, " + fixed);
    } else if (call.resultType() == MessageRetractionReturn.class) {
      int order = timeOf(call).compareTo(bound);
      boolean strict = clock.strict() && status.hasZeroLookahead();
      if ((order < 0 || (order == 0 && strict)) && warp.outbox.isTso(call)) {
        throw new InvalidLogicalTime(
            call + " must be " + (strict ? "after " : "at least ") + bound);
      }
    }
  }

  private Clock sendingClock() {
    Clock clock = timeline.clock;
    if (timeline.delivering != null) {
      return clock.advance(timeline.delivering.request, timeline.delivering.time);
    } else if (timeline.request != null) {
      return clock.advance(timeline.request, timeline.request.limit());
    }
    return clock.time().isAt(warp.now()) ? clock : new Clock(warp.now(), false);
  }

  /** Waits until the latest grant is final. If it proves wrong, the call goes with the step. */
  private @Nullable Object irreversible(Call call) throws RTIexception {
    warp.requireUsable();
    switch (call.name()) {
      case "requestFederationSave", "requestFederationRestore" -> {
        if (status.isConstrained()) {
          throw new RTIinternalError(TimeWarp.NO_SAVES);
        }
      }
      case "modifyLookahead", "enableTimeRegulation", "disableTimeConstrained" ->
          requireGranted(call);
      default -> {}
    }
    if (timeline.replay != null) {
      throw warp.fail(timeline.replay.unexpected(call));
    }
    Step step = timeline.history.newest();
    if (step != null) {
      warp.requirePlain(step, call);
    }
    if (!warp.awaitSafety()) {
      return pretend(call);
    }
    timeline.requireCheckpoint();
    timeline.forgetUndone();
    Object result = call.invoke(rti);
    status.called(call);
    warp.orders.follow(call);
    if (!status.isConstrained()) {
      warp.inbox.release(new Time(rti.getTimeFactory().makeFinal()), OrderType.RECEIVE);
    }
    return result;
  }

  /** The federate's thread cannot be unwound, so a doomed step runs to its end with no effect. */
  private @Nullable Object pretend(Call call) throws RTIinternalError {
    Step step = Objects.requireNonNull(timeline.history.newest());
    step.spoiled = true;
    timeline.markAdapter(step);
    if (call.name().equals("reserveObjectInstanceName")) {
      timeline.due.addFirst(new Call(RESERVED, new Object[] {call.get(String.class)}));
    }
    if (call.resultType() == void.class) {
      return null;
    }
    Phantom phantom = new Phantom(call);
    step.phantom = call.resultType() == ObjectInstanceHandle.class ? phantom : step.phantom;
    return phantom;
  }

  private void requireGranted(Call call) throws RTIexception {
    if (timeline.request == null) {
      return;
    }
    String message =
        call + " came while the request for time " + timeline.request.limit() + " is open";
    // The standard lets constraint be disabled then, but the RTI's request is not the federate's.
    throw call.name().equals("disableTimeConstrained")
        ? new RTIinternalError(message + ". With a rollback manager, wait for the grant first")
        : new InTimeAdvancingState(message);
  }

  private Time timeOf(Call call) throws InvalidLogicalTime {
    Time time = call.time();
    if (time == null || time.value().getClass() != timeline.clock.time().value().getClass()) {
      throw new InvalidLogicalTime(
          call.name() + " needs a time from the federation's time factory, not " + time);
    }
    return time;
  }
}
