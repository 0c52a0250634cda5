package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;

/**
 * The federate's regulation, constraint and lookahead, followed through its calls and callbacks.
 */
final class TimeStatus {
  private final RTIambassador rti;
  private final Time last;
  private final LogicalTimeInterval<?> epsilon;
  private final @Nullable Time end;
  private boolean constrained;
  private boolean asynchronous;
  private int enabling;
  private @Nullable LogicalTimeInterval<?> lookahead;
  private @Nullable LogicalTimeInterval<?> wantedLookahead;

  TimeStatus(RTIambassador rti, RollbackOptions options) throws RTIexception {
    LogicalTimeFactory<?, ?> factory = rti.getTimeFactory();
    this.rti = rti;
    this.epsilon = factory.makeEpsilon();
    this.last = new Time(factory.makeFinal());
    this.end = options.endTime == null ? null : Time.of(options.endTime, factory);
  }

  /** Follows a call that the RTI has accepted. */
  void called(Call call) throws RTIexception {
    switch (call.name()) {
      case "enableTimeConstrained" -> enabling++;
      case "enableTimeRegulation" -> {
        enabling++;
        wantedLookahead = call.get(LogicalTimeInterval.class);
      }
      case "modifyLookahead" -> {
        wantedLookahead = call.get(LogicalTimeInterval.class);
        lookahead = rti.queryLookahead();
      }
      case "disableTimeRegulation" -> lookahead = null;
      case "disableTimeConstrained" -> constrained = false;
      case "enableAsynchronousDelivery" -> asynchronous = true;
      case "disableAsynchronousDelivery" -> asynchronous = false;
      default -> {}
    }
  }

  void constraintEnabled() {
    enabling--;
    constrained = true;
  }

  void regulationEnabled() {
    enabling--;
    lookahead = wantedLookahead;
  }

  /** 8.1.4: a lower lookahead takes effect as time advances. */
  void followLookahead() throws RTIexception {
    if (isShrinking()) {
      lookahead = rti.queryLookahead();
    }
  }

  /** Whether the manager grants time. Otherwise nothing can come late, and the RTI does. */
  boolean isManaged() {
    return constrained && enabling == 0;
  }

  boolean isConstrained() {
    return constrained;
  }

  /** 8.1.7: whether receive-order messages wait for an advance request. */
  boolean holdsMessages() {
    return isManaged() && !asynchronous;
  }

  boolean isRegulating() {
    return lookahead != null;
  }

  boolean hasZeroLookahead() {
    return lookahead != null && lookahead.isZero();
  }

  /** The least timestamp that may be sent at a time. */
  Time bound(Time time) {
    return lookahead == null ? time : after(time, lookahead);
  }

  /** 8.21: the latest timestamp that cannot be retracted after a strict request for a time. */
  Time strictBound(Time time) {
    return hasZeroLookahead() ? after(time, epsilon) : bound(time);
  }

  /** The latest event that could have sent a timestamp, in a step that starts at a grant. */
  Time latestCause(Time timestamp, Time grant) {
    Time cause = lookahead == null ? grant : timestamp.minus(lookahead, grant);
    // Subtraction may round up, and with zero lookahead the send was for a later time.
    return hasZeroLookahead() || timestamp.isBefore(bound(cause))
        ? cause.minus(epsilon, grant)
        : cause;
  }

  Time after(Time time, LogicalTimeInterval<?> interval) {
    return time.plus(interval, last);
  }

  Time atMostEnd(Time time) {
    return time.min(end);
  }

  /** While lookahead shrinks, the RTI's bound keeps up with the federate's, so nothing retracts. */
  boolean mustBeSafe(Time grant) {
    return !grant.isBefore(last.min(end)) || isShrinking();
  }

  private boolean isShrinking() {
    return lookahead != null && !lookahead.equals(wantedLookahead);
  }
}
