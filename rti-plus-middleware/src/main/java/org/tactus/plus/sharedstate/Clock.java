package org.tactus.plus.sharedstate;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.InTimeAdvancingState;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.LogicalTimeAlreadyPassed;
import hla.rti1516e.exceptions.RequestForTimeConstrainedPending;
import hla.rti1516e.exceptions.RequestForTimeRegulationPending;
import org.jspecify.annotations.Nullable;

/**
 * Time as the federate sees it, which differs from the RTI's while the wrapper withholds or steps.
 */
final class Clock {
  /** The state of regulation or of constraint. */
  enum Switch {
    OFF,
    PENDING,
    ON
  }

  Switch regulating = Switch.OFF;
  Switch constrained = Switch.OFF;
  boolean asynchronousDelivery;

  /** The lookahead that the federate asked for. */
  LogicalTimeInterval<?> lookahead;

  private final LogicalTimeFactory<?, ?> factory;
  private final LogicalTimeInterval<?> epsilon;
  private Moment granted;
  private Moment now;
  private Moment frontier;
  private @Nullable Advance pending;
  private @Nullable Moment firstMessage;
  private boolean grantIsStrict;

  Clock(LogicalTimeFactory<?, ?> factory) {
    this.factory = factory;
    epsilon = factory.makeEpsilon();
    lookahead = factory.makeZero();
    granted = new Moment(factory.makeInitial());
    now = granted;
    frontier = granted;
  }

  /** The time last granted. */
  Moment granted() {
    return granted;
  }

  /** The time of an untimed read: the last grant, or during an advance the latest message. */
  Moment now() {
    return now;
  }

  /** The earliest time at which the federate may still write. All before it is final. */
  Moment frontier() {
    return frontier;
  }

  @Nullable Advance pending() {
    return pending;
  }

  Moment justAfter(Moment time) {
    return time.plus(epsilon);
  }

  LogicalTimeInterval<?> zero() {
    return factory.makeZero();
  }

  /** Says whether the federate takes part in time management at all. */
  boolean keepsTime() {
    return regulating != Switch.OFF || constrained != Switch.OFF || !frontier.value().isInitial();
  }

  /** Says whether the federate may still send a message stamped with the time last granted. */
  boolean canSendNow() {
    return lookahead.isZero() && !grantIsStrict;
  }

  boolean waitsForMessage() {
    return pending != null && pending.kind().stopsAtMessages();
  }

  boolean isFlushing() {
    return pending != null && pending.kind() == Advance.Kind.FLUSH;
  }

  /** 8.1.7: a constrained federate gets messages only while it advances, unless it asks. */
  boolean takesReceiveOrder() {
    return asynchronousDelivery || pending != null || takesAnyTimestamp();
  }

  boolean takesAnyTimestamp() {
    return constrained != Switch.ON || regulating == Switch.PENDING || isFlushing();
  }

  /** The time that the pending advance will end at, as far as is known; null if there is none. */
  @Nullable Moment limit() {
    if (pending == null) {
      return null;
    }
    return pending.kind().stopsAtMessages()
        ? pending.target().min(firstMessage).max(granted)
        : pending.target();
  }

  Moment check(@Nullable LogicalTime<?, ?> time) throws InvalidLogicalTime {
    if (time == null) {
      throw new InvalidLogicalTime("The time is null");
    }
    try {
      Moment moment = new Moment(time);
      return granted.isAt(moment) ? granted : moment;
    } catch (ClassCastException e) {
      throw new InvalidLogicalTime(
          "The time is a "
              + time.getClass().getName()
              + ", but the federation uses "
              + factory.getName(),
          e);
    }
  }

  /** Checks a lookahead, as in lock step the RTI never sees it. */
  @SuppressWarnings({"rawtypes", "unchecked"})
  void checkLookahead(@Nullable LogicalTimeInterval<?> interval) throws InvalidLookahead {
    try {
      if (interval == null || ((Comparable) zero()).compareTo(interval) > 0) {
        throw new InvalidLookahead("The lookahead is " + interval + ", but must be zero or more");
      }
    } catch (ClassCastException e) {
      throw new InvalidLookahead(
          "The lookahead " + interval + " is not an interval of " + factory.getName(), e);
    }
  }

  void refuseWhileAdvancing() throws InTimeAdvancingState {
    if (pending != null) {
      throw new InTimeAdvancingState("The advance to " + pending.target() + " is not yet granted");
    }
  }

  /**
   * Takes the federate's request.
   *
   * @param answerTime the time of the earliest answer that the federate has yet to get, or null
   */
  void request(Advance.Kind kind, Moment target, @Nullable Moment answerTime)
      throws InTimeAdvancingState,
          LogicalTimeAlreadyPassed,
          RequestForTimeConstrainedPending,
          RequestForTimeRegulationPending {
    refuseWhileAdvancing();
    if (regulating == Switch.PENDING) {
      throw new RequestForTimeRegulationPending("Wait for timeRegulationEnabled before advancing");
    }
    if (constrained == Switch.PENDING) {
      throw new RequestForTimeConstrainedPending(
          "Wait for timeConstrainedEnabled before advancing");
    }
    if (target.isBefore(granted)) {
      throw new LogicalTimeAlreadyPassed("Cannot advance to " + target + " from " + granted);
    }
    // An answer ends the request as a message would, if one with its timestamp could still come.
    if (answerTime != null
        && (kind == Advance.Kind.NEXT_MESSAGE_AVAILABLE || answerTime.isAfter(granted))) {
      messageArrived(answerTime);
    }
    pending = new Advance(kind, target);
  }

  /** Takes a request that was made beneath the wrapper. */
  void adopt(Advance request) {
    pending = request;
  }

  /** Notes a timestamp-order message that the federate is going to get. */
  void messageArrived(Moment time) {
    firstMessage = time.min(firstMessage);
  }

  /** Notes that the federate has had every message before a time. */
  void reached(Moment time) {
    now = now.max(time);
  }

  /**
   * Ends the pending request.
   *
   * @param nextMessage the earliest timestamp that is still queued in the wrapper, or null
   */
  void grant(Moment time, @Nullable Moment nextMessage) {
    if (pending != null && (pending.kind().isStrict() || time.isAfter(granted))) {
      grantIsStrict = pending.kind().isStrict();
    }
    granted = time;
    reached(time);
    pending = null;
    firstMessage = nextMessage;
  }

  /** Moves the frontier. The federate may write at an open read's time, once it has the answer. */
  void updateFrontier(@Nullable Moment earliestOpenRead) {
    frontier = frontier.max(now);
    if (pending != null && pending.kind().reachesTarget()) {
      frontier = frontier.max(pending.target().min(earliestOpenRead));
    }
  }
}
