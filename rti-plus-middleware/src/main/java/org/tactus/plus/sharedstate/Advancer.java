package org.tactus.plus.sharedstate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIexception;
import org.jspecify.annotations.Nullable;
import org.tactus.plus.sharedstate.Advance.Kind;

/**
 * Carries out the federate's advance as steps in the RTI.
 *
 * <p>In receive-order modes that is one step, withheld while a read is open. In lock step (pullTSO)
 * the lookahead beneath is zero, and the federate stops at the time of every request and answer.
 */
final class Advancer {
  /** The RTI reports no change of GALT, so whatever depends on it is polled this often. */
  static final long POLL_NS = 200_000;

  private enum Purpose {
    /** Towards the federate's target. */
    ADVANCE,
    /** To get the answer that is due at the current time. */
    AWAIT_ANSWER,
    /** To get whatever is queued at the current time. */
    POLL
  }

  private record Step(Advance advance, Purpose purpose) {}

  private final RTIambassador rti;
  private final Clock clock;
  private final boolean zeroLookahead;
  private Moment time;
  private @Nullable Step step;
  private boolean stepped;
  private boolean messageArrived;
  private long lastPollNs = System.nanoTime() - POLL_NS;
  private @Nullable Moment sample;
  private @Nullable Moment idleAt;

  Advancer(RTIambassador rti, Clock clock, boolean zeroLookahead) {
    this.rti = rti;
    this.clock = clock;
    this.zeroLookahead = zeroLookahead;
    time = clock.granted();
  }

  /** The time that the RTI last granted. */
  Moment time() {
    return time;
  }

  boolean hidesLookahead() {
    return zeroLookahead;
  }

  boolean isInLockStep() {
    return zeroLookahead
        && clock.regulating == Clock.Switch.ON
        && clock.constrained == Clock.Switch.ON;
  }

  /** Says whether others cannot pass this federate's time while it stands still. */
  boolean pinsTime() {
    return clock.regulating == Clock.Switch.ON && (zeroLookahead || clock.canSendNow());
  }

  boolean isAboutToBeGranted() {
    return step != null && (messageArrived || step.purpose() == Purpose.POLL);
  }

  boolean isAwaitingAnswer() {
    return step != null && step.purpose() == Purpose.AWAIT_ANSWER;
  }

  boolean canSendAt(Moment stamp) {
    return isInLockStep() && step == null && stamp.isAt(time);
  }

  /** Notes any timestamp-order message from the RTI. */
  void messageArrived() {
    messageArrived = true;
    forgetSample();
  }

  /** Notes a grant. One that nobody here asked for ends an advance ordered through the MOM. */
  void advanceGranted(Moment grant) {
    if (step == null && clock.pending() == null) {
      clock.adopt(new Advance(Kind.TIME_AVAILABLE, grant));
      stepped = true;
    }
    granted(grant);
  }

  /** Notes a grant, or a time that enabling regulation or constraint gave. */
  void granted(Moment grant) {
    time = grant;
    stepped |= step != null && step.purpose() == Purpose.ADVANCE;
    step = null;
    forgetSample();
  }

  /** Starts on a new request of the federate's. */
  void begin() {
    stepped = false;
  }

  /** The time to grant the federate, if its advance is complete. */
  @Nullable Moment grantDue(@Nullable Moment earliestOpenRead) {
    Moment limit = clock.limit();
    if (limit == null) {
      return null;
    }
    if (step != null) {
      return isLeftOver(earliestOpenRead) && !limit.isAfter(time) ? limit : null;
    }
    if (clock.isFlushing()) {
      return stepped && isAfter(earliestOpenRead, time) ? time : null;
    }
    return hasReached(limit) && isAfter(earliestOpenRead, limit) ? limit : null;
  }

  /**
   * Says whether the step waits for an answer that has come in receive order instead. Nothing ends
   * such a step while another federate stays at this time, so nothing may wait for its end.
   */
  private boolean isLeftOver(@Nullable Moment earliestOpenRead) {
    return isAwaitingAnswer() && !messageArrived && isAfter(earliestOpenRead, time);
  }

  private boolean hasReached(Moment limit) {
    return time.isAfter(limit) || (stepped && (time.isAt(limit) || clock.isFlushing()));
  }

  private static boolean isAfter(@Nullable Moment read, Moment other) {
    return read == null || read.isAfter(other);
  }

  /** Moves the federate's time up to the RTI's. Call it only when no message is left to deliver. */
  void catchUp(@Nullable Moment earliestOpenRead) {
    Moment limit = clock.limit();
    if (limit != null && step == null) {
      clock.reached(time.min(limit).min(earliestOpenRead));
    }
  }

  /** Says whether the federate is about to step away from the RTI's time, with no event there. */
  boolean isLeaving(@Nullable Moment earliestOpenRead) {
    Moment limit = clock.limit();
    return limit != null && step == null && limit.isAfter(time) && isAfter(earliestOpenRead, time);
  }

  /** Takes the next step of the federate's advance, unless a read holds it back. */
  void advance(@Nullable Moment earliestOpenRead) throws RTIexception {
    Advance pending = clock.pending();
    Moment limit = clock.limit();
    if (step != null && limit != null && limit.isAfter(time) && isLeftOver(earliestOpenRead)) {
      step = new Step(step.advance(), Purpose.ADVANCE);
    }
    if (pending != null
        && limit != null
        && step == null
        && isAfter(earliestOpenRead, time)
        && !hasReached(limit)) {
      Kind kind = isInLockStep() ? Kind.NEXT_MESSAGE_AVAILABLE : pending.kind();
      take(new Advance(kind, limit.min(earliestOpenRead)), Purpose.ADVANCE);
    }
  }

  /**
   * In lock step, lets the RTI deliver the answer to a read at this time. The owner answers before
   * it moves on, so the grant comes at the same time. If it fails to, the RTI's time is one epsilon
   * ahead, which the federate's lookahead must cover.
   */
  void awaitAnswer(Moment read) throws RTIexception {
    if (isInLockStep() && step == null && !read.isAfter(time)) {
      Moment next = clock.justAfter(time);
      if (read.isAt(time)
          && clock.granted().plus(clock.lookahead).isAfter(clock.justAfter(clock.granted()))) {
        take(new Advance(Kind.NEXT_MESSAGE_AVAILABLE, next), Purpose.AWAIT_ANSWER);
      } else {
        poll();
      }
    }
  }

  /** In lock step, lets the RTI deliver what is queued at this time. */
  void poll() throws RTIexception {
    if (isInLockStep() && step == null && System.nanoTime() - lastPollNs >= POLL_NS) {
      lastPollNs = System.nanoTime();
      take(new Advance(Kind.TIME_AVAILABLE, time), Purpose.POLL);
    }
  }

  private void take(Advance advance, Purpose purpose) throws RTIexception {
    advance.sendTo(rti);
    step = new Step(advance, purpose);
    messageArrived = false;
  }

  /** Says whether the federate waits in the RTI, so that only LITS tells how far it has come. */
  boolean isWaiting() {
    return step != null && step.purpose() == Purpose.ADVANCE && !clock.isFlushing();
  }

  /** Takes LITS. It counts only after {@link #confirmSample}. */
  void takeSample() throws RTIexception {
    if (step == null
        || !isWaiting()
        || (messageArrived && step.advance().kind().stopsAtMessages())) {
      return;
    }
    TimeQueryReturn lits = rti.queryLITS();
    sample = step.advance().target().min(lits.timeIsValid ? new Moment(lits.time) : null);
  }

  boolean hasNewSample() {
    return sample != null && (idleAt == null || sample.isAfter(idleAt));
  }

  /**
   * Accepts the sample, once the RTI is drained and no message or grant has come since. A message
   * may have left the RTI's queue, and so LITS, before it was delivered.
   */
  boolean confirmSample() {
    if (sample == null) {
      return false;
    }
    idleAt = sample;
    clock.reached(sample);
    sample = null;
    return true;
  }

  void forgetSample() {
    sample = null;
    idleAt = null;
  }

  /** Says whether the federate is known to wait in an advance with nothing to do at a time. */
  boolean isIdleAt(Moment moment) {
    return idleAt != null && !idleAt.isBefore(moment);
  }
}
