package org.tactus.plus.rollback;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.concurrent.TimeUnit;

/**
 * Moves the RTI's time, which is GVT, up to the earliest time at which the federate may still act.
 *
 * <p>A flush fetches the unsafe messages and never waits, but it gains only a lookahead at a time.
 * A round, the pessimistic phase, is a next-message request: it lets the whole federation jump, but
 * cannot be withdrawn, and no message comes until it is granted. The federate runs on meanwhile.
 */
final class GvtRounds {
  /** So many flushes that gained time, but not enough, show that the others are waiting for us. */
  private static final int CREEPS = 3;

  /** After a round that took this long, the others are no longer taken to be waiting. */
  private static final long SLOW_ROUND_NS = TimeUnit.MILLISECONDS.toNanos(200);

  /** For an RTI whose GALT does not creep: the longest that a stalled federate puts off a round. */
  private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(1);

  private enum Phase {
    GRANTED,
    FLUSHING,
    AVAILABLE_ROUND,
    STRICT_ROUND
  }

  private final RTIambassador rti;
  private final TimeStatus status;
  private final RollbackOptions options;
  private final Counters counters;
  private final Pulse rounds;
  private Phase phase = Phase.GRANTED;
  private Time time;
  private Time requested;
  private Time wantedAtLastFlush;
  private boolean closed;
  private boolean flushed;
  private int creeps;
  private long lastProgressNs = System.nanoTime();

  GvtRounds(
      RTIambassador rti,
      TimeStatus status,
      RollbackOptions options,
      Counters counters,
      Time start) {
    this.rti = rti;
    this.status = status;
    this.options = options;
    this.counters = counters;
    this.rounds = new Pulse(options);
    this.time = start;
    this.requested = start;
    this.wantedAtLastFlush = start;
  }

  /** No message or retraction will come with an earlier timestamp. */
  Time time() {
    return time;
  }

  /** Whether all messages up to and including a time are in. */
  boolean hasPassed(Time timestamp) {
    return timestamp.isBefore(time) || (closed && timestamp.isAt(time));
  }

  /** While a request is open, nothing at or below its bound can be retracted. */
  boolean isWaiting() {
    return phase != Phase.GRANTED;
  }

  /** Whether the federate may run at a time without breaking the promise of the open request. */
  boolean permits(Time step) {
    return phase == Phase.GRANTED || (phase != Phase.FLUSHING && !step.isBefore(requested));
  }

  void countStep() {
    rounds.countStep();
  }

  void allowFlush() {
    flushed = false;
  }

  void granted(Time grant) {
    boolean later = time.isBefore(grant);
    boolean round = phase == Phase.STRICT_ROUND || phase == Phase.AVAILABLE_ROUND;
    if (round || later) {
      long nowNs = System.nanoTime();
      if (round && nowNs - lastProgressNs > SLOW_ROUND_NS) {
        creeps = 0;
      } else if (!round && grant.isBefore(requested)) {
        creeps = Math.min(creeps + 1, CREEPS);
      }
      lastProgressNs = nowNs;
    }
    closed = phase == Phase.STRICT_ROUND || (closed && !later);
    flushed &= !round;
    time = grant;
    phase = Phase.GRANTED;
  }

  /**
   * Makes the next request on the way to a time, and says whether there was one to make.
   *
   * @param strict whether a round is to wait for all messages at its grant
   * @param urgent whether the federate, or a message of its, is waiting for GVT
   */
  boolean request(Time wanted, boolean strict, boolean urgent) throws RTIexception {
    if (hasPassed(wanted)) {
      return false;
    }
    Time target = time.max(options.flushBehind ? wanted.min(wantedAtLastFlush) : wanted);
    boolean gains = time.isBefore(target) || (strict && !closed && target.isAt(wanted));
    // Once a flush has got there, a round most likely costs no wait, and spares the checkpoint.
    boolean reached = time.isAt(target) && (urgent || time.isAt(requested));
    if (gains && flushed && (reached || isRoundDue(urgent))) {
      round(target, strict);
    } else if (flushed) {
      return false;
    } else {
      rti.flushQueueRequest(target.value());
      open(Phase.FLUSHING, target);
      wantedAtLastFlush = wanted;
      flushed = true;
    }
    return true;
  }

  private void round(Time target, boolean strict) throws RTIexception {
    if (strict) {
      rti.nextMessageRequest(target.value());
    } else {
      rti.nextMessageRequestAvailable(target.value());
    }
    open(strict ? Phase.STRICT_ROUND : Phase.AVAILABLE_ROUND, target);
    lastProgressNs = System.nanoTime();
    rounds.restart();
    counters.gvtRounds++;
  }

  private void open(Phase request, Time target) {
    phase = request;
    requested = target;
  }

  /** Where GALT stands still, nobody is waiting for us, and a round would only stop the flushes. */
  private boolean isRoundDue(boolean urgent) {
    return (urgent || rounds.isDue())
        && (creeps == CREEPS
            || (status.isRegulating() && status.bound(time).isAt(time))
            || (urgent && System.nanoTime() - lastProgressNs > PATIENCE_NS));
  }
}
