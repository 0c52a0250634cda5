package org.tactus.plus.rollback;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Time Warp for one joined federate: takes in what has arrived, rolls back if it came late, commits
 * what GVT has passed, and grants the next time whether or not that is safe.
 */
final class TimeWarp {
  static final String NO_SAVES =
      "A time-constrained federate with a rollback manager cannot be saved or restored, as the"
          + " manager holds events that no save contains. Run it without rollback to use saves";

  /** How long to wait in the RTI for a grant, and between flushes, in seconds. */
  private static final double GRANT_WAIT = 0.02;

  private static final double FLUSH_WAIT = 0.001;

  /** After evoking this long with no request, a federate is taken to have left its loop. */
  private static final long LINGER_NS = TimeUnit.SECONDS.toNanos(1);

  final TimeStatus status;
  final OrderTypes orders;
  final Inbox inbox;
  final Outbox outbox;
  final Timeline timeline;
  private final RTIambassador rti;
  private final GvtRounds gvt;
  private final Optimism optimism;
  private final History history;
  private final boolean checks;
  private final Pulse exchanges;
  private final Courtesy courtesy = new Courtesy();
  private boolean usesAvailable;
  private boolean justNotified;
  private boolean driving;
  private long grantedSinceNs;
  private @Nullable RTIinternalError failure;

  /** Work during which the federate's hooks may run. */
  private interface Work {
    void run() throws RTIexception;
  }

  TimeWarp(RTIambassador rti, Participant participant, DeclaredOrders declared, Deque<Call> notices)
      throws RTIexception {
    RollbackOptions options = participant.options();
    LogicalTimeFactory<?, ?> factory = rti.getTimeFactory();
    Time start = new Time(factory.makeInitial());
    this.rti = rti;
    checks = options.check;
    exchanges = Pulse.due(options);
    status = new TimeStatus(rti, options);
    orders = new OrderTypes(rti, declared, options.assumeTso);
    gvt = new GvtRounds(rti, status, options, participant.counters(), start);
    optimism = new Optimism(options, factory, status, participant.counters());
    inbox = new Inbox(rti, status, gvt, orders, notices);
    outbox = new Outbox(rti, status, orders, options, participant.counters());
    timeline = new Timeline(rti, participant, inbox.events, outbox, status, start);
    history = timeline.history;
  }

  /** The federate's next callback, or null if it must wait. */
  @Nullable Call nextCallback() throws RTIexception {
    if (timeline.due.isEmpty() && !inbox.isLost()) {
      drive(this::prepare);
    }
    if (inbox.isLost()) {
      inbox.poll();
      inbox.moveNoticesTo(timeline.due, true);
    }
    return timeline.takeCallback();
  }

  /**
   * How long it is worth waiting inside the RTI, which signals a grant but not an unsafe message.
   */
  double usefulWait() {
    boolean idle = !status.isManaged() || (timeline.request == null && history.size() == 0);
    return idle || gvt.isWaiting() ? GRANT_WAIT : FLUSH_WAIT;
  }

  void open(Advance request) throws RTIinternalError {
    if (history.size() == 0 && timeline.replay == null) {
      // The RTI's own grants and enabling callbacks have moved the federate's time.
      timeline.clock =
          new Clock(now(), timeline.clock.strict() && now().isAt(timeline.clock.time()));
    }
    timeline.open(request);
    grantedSinceNs = 0;
    usesAvailable |= request.kind().available;
    drive(this::placeSends);
  }

  /** The federate's logical time. */
  Time now() {
    return timeline.clock.time().max(inbox.directGrant());
  }

  /** Keeps the running step from reaching beyond its grant, or else dooms it. */
  void requirePlain(Step step, Call call) throws RTIinternalError {
    if (step.mayReach && !step.spoiled) {
      if (!timeline.flushLoop.makePlain(step, call)) {
        step.spoiled = true;
        inbox.events.invalidate(step.reach);
      }
      drive(this::placeSends);
    }
  }

  /** Waits until the federate's latest grant is final, and returns false if it proves wrong. */
  boolean awaitSafety() throws RTIexception {
    while (history.size() > 0 && !timeline.isDoomed()) {
      drive(this::settle);
      if (inbox.isLost()) {
        throw new NotConnected("The connection to the RTI was lost");
      } else if (history.size() > 0 && !timeline.isDoomed()) {
        rti.evokeCallback(usefulWait());
      }
    }
    if (history.size() == 0) {
      drive(timeline::announceCommit);
    }
    return history.size() == 0;
  }

  /** Leaves the federation with exactly the messages of the committed steps. */
  void abandon() throws RTIexception {
    while (gvt.isWaiting() && history.size() > 0 && !inbox.isLost()) {
      rti.evokeCallback(GRANT_WAIT);
    }
    if (inbox.isLost()) {
      return;
    }
    try {
      commit();
    } finally {
      Step oldest = history.oldest();
      if (oldest != null) {
        timeline.undo(oldest.time);
      }
      timeline.forgetUndone();
    }
  }

  /** Ends the run: the state can no longer be trusted. Returns the error to throw. */
  RTIinternalError fail(RTIinternalError error) {
    failure = error;
    timeline.due.clear();
    try {
      if (!gvt.isWaiting()) {
        abandon();
      }
    } catch (RTIexception e) {
      error.addSuppressed(e);
    }
    return error;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** Refuses a call that would act on a failed run, or that comes from within a hook. */
  void requireUsable() throws RTIinternalError {
    if (failure != null) {
      throw new RTIinternalError(
          "This federate can only resign, after an earlier failure. " + failure.getMessage(),
          Objects.requireNonNullElse(failure.getCause(), failure));
    } else if (driving) {
      throw new RTIinternalError(
          "While it saves, restores or commits, a federate may only query the RTI");
    }
  }

  private void drive(Work work) throws RTIinternalError {
    requireUsable();
    driving = true;
    try {
      work.run();
    } catch (NotConnected e) {
      inbox.noteLoss();
    } catch (RTIinternalError e) {
      throw fail(e);
    } catch (RTIexception e) {
      throw fail(new RTIinternalError("The RTI refused a call of the rollback manager: " + e, e));
    } finally {
      driving = false;
    }
  }

  private void prepare() throws RTIexception {
    if (timeline.request != null) {
      while (timeline.due.isEmpty() && !timeline.continueReplay() && advance()) {}
      return;
    }
    if (timeline.replay == null) {
      inbox.poll();
      if (history.size() > 0 && needsFinalGrant()) {
        settle();
      }
      notifyIfFinal(false);
    }
  }

  private void placeSends() throws RTIexception {
    Step newest = history.newest();
    if (newest != null) {
      InputQueue.Change change = inbox.events.change();
      outbox.place(
          newest,
          gvt.time(),
          cause -> gvt.hasPassed(cause) && (change == null || cause.isBefore(change.time())));
    }
  }

  /** A step that commits while it runs escapes the check, and cannot reach beyond its grant. */
  private boolean needsFinalGrant() {
    if (!checks && !Objects.requireNonNull(history.newest()).mayReach) {
      return true;
    } else if (grantedSinceNs == 0) {
      grantedSinceNs = System.nanoTime();
    }
    return System.nanoTime() - grantedSinceNs > LINGER_NS;
  }

  private boolean awaitsNotice() {
    return inbox.hasNotice(true) && timeline.flushLoop.admitsNotices();
  }

  /** Returns whether the federate's position changed, which may have made no callback due. */
  private boolean advance() throws RTIexception {
    // A stream of notices must not starve the grants.
    boolean due = exchanges.isDue();
    if (!justNotified && (due || !canRunOn())) {
      exchange();
      if (due) {
        courtesy.giveWay();
      }
      exchanges.restart();
    }
    justNotified = false;
    if (timeline.replay != null) {
      return true;
    }
    timeline.announceCommit();
    if (awaitsNotice()) {
      justNotified = notifyIfFinal(true);
      return false;
    }
    Time next = timeline.nextTime();
    if (inbox.isSuspended() || timeline.isDoomed() || !gvt.permits(next)) {
      return false;
    }
    inbox.events.forgetChange();
    outbox.expire(next);
    boolean allowed = allows(next);
    boolean needsHistory =
        timeline.flushLoop.mayReach(Objects.requireNonNull(timeline.request), next)
            || (checks && !status.mustBeSafe(next));
    if (!needsHistory && isSafe(next, allowed)) {
      status.followLookahead();
      timeline.beginSafe();
    } else if (allowed || isSafe(next, false)) {
      timeline.beginUnsafe(this::allows, gvt.hasPassed(next));
    } else {
      return false;
    }
    gvt.countStep();
    exchanges.countStep();
    timeline.flushLoop.began();
    return true;
  }

  /** Each exchange wakes the RTI's executive, which costs more than finding a straggler late. */
  private boolean canRunOn() {
    Time next = timeline.nextTime();
    return !outbox.isHolding()
        && !timeline.isDoomed()
        && !awaitsNotice()
        && gvt.permits(next)
        && allows(next);
  }

  /** Trades with the RTI for as long as that takes no waiting. */
  private void exchange() throws RTIexception {
    gvt.allowFlush();
    for (inbox.poll(); !gvt.isWaiting() && !inbox.isSuspended(); inbox.poll()) {
      commit();
      repair();
      if (timeline.replay != null) {
        return;
      }
      outbox.release(gvt::hasPassed);
      Time next = timeline.nextTime();
      outbox.expire(next);
      if (!approach(next, !allows(next))) {
        return;
      }
    }
  }

  /** The same for a federate in the middle of a step, which cannot be set back. */
  private void settle() throws RTIexception {
    placeSends();
    gvt.allowFlush();
    for (inbox.poll(); !gvt.isWaiting() && !inbox.isSuspended(); inbox.poll()) {
      commit();
      Step newest = history.newest();
      if (newest == null || timeline.isDoomed()) {
        return;
      }
      outbox.release(gvt::hasPassed);
      if (!approach(newest.time, true)) {
        return;
      }
    }
  }

  /** A notice is a straggler at GVT, so that the federate gets it once and can answer at once. */
  private void repair() throws RTIexception {
    InputQueue.Change change = inbox.events.change();
    Step oldest = history.oldest();
    if (oldest != null && awaitsNotice()) {
      Deque<Step> undone = timeline.rollBack(oldest.time, false);
      undone.forEach(step -> step.settled = gvt.hasPassed(step.time));
      timeline.flushLoop.undoneForNotice(undone);
    } else if (change != null && timeline.isDoomed()) {
      timeline.flushLoop.undone(
          timeline.rollBack(change.time(), change.retraction()), change.time());
    }
    inbox.events.forgetChange();
  }

  private void commit() throws RTIexception {
    for (Step step = history.oldest();
        step != null && !timeline.isInvalid(step);
        step = history.oldest()) {
      if (!gvt.hasPassed(step.reach)) {
        return;
      }
      timeline.commitOldest();
    }
  }

  /**
   * Moves GVT towards a time, or as far as held calls let it. Returns whether there is more to do.
   */
  private boolean approach(Time time, boolean stalled) throws RTIexception {
    boolean sendsAtGrant = status.hasZeroLookahead() && usesAvailable;
    Time deadline = outbox.deadline(sendsAtGrant);
    Time target = time.min(deadline);
    Step oldest = history.oldest();
    boolean there = !gvt.time().isBefore(target);
    Advance request = oldest != null && there ? oldest.request : timeline.request;
    boolean strict = !(request != null && endsAtGalt(request, target)) && (there || !sendsAtGrant);
    if (gvt.request(target, strict, stalled || deadline != null)) {
      return true;
    }
    // With zero lookahead, waiting for every tie could wait for an answer to what this step holds.
    boolean needed = stalled || (deadline != null && !gvt.time().isBefore(deadline));
    if (there && !strict && needed && oldest != null && !gvt.time().isBefore(oldest.reach)) {
      timeline.commitOldest();
      return true;
    }
    return false;
  }

  /** Whether a grant is final as soon as GVT reaches it, though more may come at that time. */
  private boolean endsAtGalt(Advance request, Time grant) {
    return request.kind().available && (status.hasZeroLookahead() || status.mustBeSafe(grant));
  }

  private boolean allows(Time grant) {
    return optimism.allows(grant, gvt.time(), history);
  }

  private boolean isSafe(Time grant, boolean couldRunAhead) {
    return history.size() == 0
        && !gvt.isWaiting()
        && !gvt.time().isBefore(grant)
        && (gvt.hasPassed(grant)
            || (!couldRunAhead && endsAtGalt(Objects.requireNonNull(timeline.request), grant)));
  }

  private boolean notifyIfFinal(boolean advancing) {
    if (history.size() == 0) {
      inbox.moveNoticesTo(timeline.due, advancing);
    }
    if (!timeline.due.isEmpty()) {
      timeline.requireCheckpoint();
    }
    return !timeline.due.isEmpty();
  }
}
