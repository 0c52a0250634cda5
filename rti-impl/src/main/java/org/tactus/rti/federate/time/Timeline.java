package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.federate.session.Callback;
import org.tactus.rti.federate.session.Inbox;
import org.tactus.rti.federate.session.Pending;
import org.tactus.rti.federate.session.Self;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ClockReport;
import org.tactus.rti.wire.SaveMessages.SaveScheduled;
import org.tactus.rti.wire.TimeMessages.Admitted;
import org.tactus.rti.wire.TimeMessages.GaltReset;
import org.tactus.rti.wire.TimeMessages.GaltValue;
import org.tactus.rti.wire.TimeMessages.Hold;
import org.tactus.rti.wire.TimeMessages.QueryGalt;
import org.tactus.rti.wire.TimeMessages.Reach;

/** A federate's time state: what it has asked for, what it is granted, and what it promises. */
public final class Timeline {
  /** The steps to regulation. While admitted, it advances to the time that it was given. */
  public enum Regulation {
    OFF,
    ASKED,
    ADMITTED,
    ON
  }

  /** The steps to constraint. It waits while ahead of its GALT, and then for its callback. */
  public enum Constraint {
    OFF,
    ASKED,
    WAITING,
    ENABLING,
    ON
  }

  /** A federate's time as a save holds it. */
  public record State(
      Position.State position,
      Regulation regulation,
      Constraint constraint,
      boolean asynchronous,
      Optional<Bound> galt,
      Optional<Advance.State> advance,
      MessageQueues.State queues) {}

  /** Queued behind the last message that the federate gets as an unconstrained one. */
  record ConstraintEnabled() {}

  private final Self self;
  private final TimeType type;
  private final MessageQueues queues;
  private final Stopwatch stopwatch = new Stopwatch();
  private final List<Runnable> moveListeners = new ArrayList<>();
  private final Pending grant =
      new Pending() {
        @Override
        protected Callback prepare() {
          return grant();
        }
      };

  final Position position;
  Regulation regulation = Regulation.OFF;
  Constraint constraint = Constraint.OFF;
  boolean asynchronous;

  /** Whether the executive announces every rise of the GALT, as flushing needs. */
  boolean watching;

  private @Nullable Advance advance;
  private @Nullable Bound galt;

  /** Whether grants stand still while a new regulator is admitted. */
  private boolean held;

  private long seen;

  /** The executive's idea of when this federate next has work, which may be too early. */
  private @Nullable LogicalTime<?, ?> reportedEarliest;

  private final SaveStop saveStop;

  public Timeline(Self self) {
    this.self = self;
    type = self.timeType();
    position = new Position(type);
    queues = new MessageQueues(self, this);
    saveStop = new SaveStop(self.channel());
    Inbox inbox = self.inbox();
    inbox.onArrival(Hold.class, hold -> hold());
    inbox.onArrival(GaltReset.class, this::reset);
    inbox.onArrival(GaltValue.class, this::learn);
    inbox.onArrival(Admitted.class, this::admitted);
    inbox.onArrival(SaveScheduled.class, this::schedule);
    inbox.onDelivery(ConstraintEnabled.class, enabled -> constraintEnabled());
  }

  public MessageQueues queues() {
    return queues;
  }

  public Stopwatch stopwatch() {
    return stopwatch;
  }

  /** The actual lookahead, or null if the federate does not regulate. */
  public @Nullable LogicalTimeInterval<?> lookahead() {
    return regulating() ? position.actual : null;
  }

  /** 8.1.5: the LITS that goes with a GALT, or null if there is none. */
  public @Nullable LogicalTime<?, ?> lits(@Nullable Bound exactGalt) {
    return exactGalt == null ? firstTimestamp() : queues.earliest(type.least(exactGalt));
  }

  /** Runs a listener after each grant, and when regulation or constraint ends. */
  public void onMove(Runnable listener) {
    moveListeners.add(listener);
  }

  public LogicalTime<?, ?> now() {
    return position.now();
  }

  public boolean regulating() {
    return regulation == Regulation.ON;
  }

  public boolean constrained() {
    return constraint == Constraint.ON;
  }

  public boolean asynchronous() {
    return asynchronous;
  }

  /** Whether one of the five advance requests is pending. */
  public boolean advancing() {
    return advance != null && regulation != Regulation.ADMITTED;
  }

  public boolean flushing() {
    return advance != null && advance.kind == AdvanceKind.FLUSH_QUEUE;
  }

  /** 8.1.7: whether receive-order messages may be delivered now. */
  public boolean takesMessages() {
    return constraint != Constraint.ON || asynchronous || advance != null;
  }

  /** The bound that holds whatever is granted, or null if the federate does not regulate. */
  public @Nullable Bound floor() {
    return regulating() ? position.floor : null;
  }

  /** 8.1.6: the least timestamp that a regulating federate may send now. */
  public Bound sendBound() {
    return Objects.requireNonNull(
        advance == null
            ? position.floor
            : position.boundAt(advance.request, advance.kind.strict()));
  }

  /** The GALT as last heard, or null if unbounded. */
  public @Nullable Bound knownGalt() {
    return galt;
  }

  /** Asks the executive for the GALT. */
  public @Nullable Bound queryGalt() throws RTIexception {
    GaltValue value = self.channel().call(new QueryGalt(watching), GaltValue.class, this::learn);
    return value.galt().orElse(null);
  }

  /** The message or grant that time allows next, if any. */
  public @Nullable Pending due() {
    if (advance == null) {
      return null;
    } else if (!ordersByTime()) {
      return grant;
    }
    return switch (step(advance)) {
      case DELIVER -> queues.firstInTimestampOrder();
      case GRANT -> grant;
      case WAIT, SAVE -> null;
    };
  }

  /** Whether something that came earlier must go before what is due. */
  public boolean precedes(Pending other, Pending due) {
    return advance != null && other.arrival() <= Math.max(advance.horizon, due.arrival());
  }

  /** Takes an announcement. */
  @NotInlined
  public void raise(@Nullable Bound announced) {
    if (!held && Bound.rises(galt, announced)) {
      if (advance != null && !advance.grantable(type, galt, firstTimestamp())) {
        advance.horizon = self.channel().arrivals();
      }
      galt = announced;
      enableConstraintIfDue();
    }
  }

  /** Tells the executive what it cannot work out itself, if this federate is stuck on that. */
  @NotInlined
  public void settle() {
    Advance.Step step = advance != null && ordersByTime() ? step(advance) : null;
    // One that waits to become constrained may wait for those that are saving, so it is ready too.
    if (step == Advance.Step.SAVE || (constraint == Constraint.WAITING && saveStop.isUntimed())) {
      saveStop.reportReady();
    }
    if (step == Advance.Step.WAIT || constraint == Constraint.WAITING) {
      LogicalTime<?, ?> earliest = Objects.requireNonNull(earliest());
      if (reportedEarliest == null || TimeType.compare(reportedEarliest, earliest) < 0) {
        report();
      }
    }
  }

  /** The federate has been told to save, so the save time holds it no longer. */
  public void saveInitiated(int round) {
    saveStop.lift(round);
  }

  /** Sends the federate's bound, behind all that it has sent. */
  @NotInlined
  public void report() {
    boolean waiting = constraint == Constraint.WAITING;
    AdvanceKind kind = advance == null ? AdvanceKind.NONE : advance.kind;
    LogicalTime<?, ?> request = advance == null ? null : advance.request;
    reportedEarliest = earliest();
    ClockReport report =
        new ClockReport(
            waiting ? AdvanceKind.TIME_ADVANCE_AVAILABLE : kind,
            seen,
            now(),
            waiting ? reportedEarliest : request,
            reportedEarliest,
            position.floor,
            position.floor == null ? null : position.requested);
    self.channel().send(self.channel().writer().clock(report));
    self.channel().flush();
  }

  public State save() {
    return new State(
        position.save(),
        regulation,
        constraint,
        asynchronous,
        Optional.ofNullable(galt),
        Optional.ofNullable(advance).map(Advance::save),
        queues.save());
  }

  public void restore(State state) {
    position.restore(state.position());
    regulation = state.regulation();
    constraint = state.constraint();
    asynchronous = state.asynchronous();
    galt = state.galt().orElse(null);
    advance = state.advance().map(Advance::restore).orElse(null);
    if (advance != null) {
      advance.horizon = self.channel().arrivals();
    }
    stopwatch.turnTo(advancing());
    queues.restore(state.queues());
  }

  /** Whether messages that were sent TSO go to the TSO queue. */
  boolean ordersByTime() {
    return constraint == Constraint.ENABLING || constraint == Constraint.ON;
  }

  @NotInlined
  void begin(AdvanceKind kind, LogicalTime<?, ?> time) {
    Advance begun = new Advance(kind, time);
    advance = begun;
    stopwatch.turnTo(advancing());
    begun.horizon = self.channel().arrivals();
    if (begun.canBeCut() && ordersByTime()) {
      pullBack(queues.beforeOpenRequests(time));
    } else {
      position.floor = position.boundAt(time, kind.strict());
    }
    // A constrained flush never waits, so its grant reports for it.
    if (kind != AdvanceKind.FLUSH_QUEUE || !ordersByTime()) {
      report();
    }
  }

  /** A TSO message or a retraction has come off the link. */
  void saw(LogicalTime<?, ?> timestamp) {
    seen++;
    if (reportedEarliest != null) {
      reportedEarliest = TimeType.min(reportedEarliest, timestamp);
    }
  }

  void delivered(LogicalTime<?, ?> timestamp) {
    pullBack(timestamp);
    if (advance != null && !flushing()) {
      advance.delivered = new Bound(timestamp, type.reaches(galt, timestamp, true));
    }
  }

  /** Keeps a next-message or flush grant from passing a time that the federate must attend to. */
  void pullBack(LogicalTime<?, ?> timestamp) {
    if (advance != null && advance.canBeCut() && ordersByTime()) {
      advance.target = TimeType.max(now(), TimeType.min(advance.target, timestamp));
    }
  }

  void stopRegulating() {
    regulation = Regulation.OFF;
    position.floor = null;
    moved();
  }

  void stopConstraint() {
    constraint = Constraint.OFF;
    watching = false;
    held = false;
    queues.demote();
    if (advance != null) {
      position.floor = position.boundAt(advance.target, advance.kind.strict());
    }
    report();
    moved();
  }

  @NotInlined
  private Advance.Step step(Advance pending) {
    if (held) {
      return Advance.Step.WAIT;
    }
    return saveStop.isUntimed() && advancing()
        ? Advance.Step.SAVE
        : pending.next(type, galt, firstTimestamp(), saveStop.time());
  }

  private @Nullable LogicalTime<?, ?> firstTimestamp() {
    Message first = queues.firstInTimestampOrder();
    return first == null ? null : first.passel.timestamp();
  }

  /** The first time at which the federate has work that waits for its GALT. */
  private @Nullable LogicalTime<?, ?> earliest() {
    if (constraint == Constraint.WAITING) {
      return advance == null ? now() : advance.target;
    }
    return advance != null && ordersByTime() ? queues.earliest(advance.target) : null;
  }

  @NotInlined
  private Callback grant() {
    Advance granted = Objects.requireNonNull(advance);
    boolean flushed = flushing() && ordersByTime();
    LogicalTime<?, ?> time =
        flushed && galt != null
            ? TimeType.max(now(), TimeType.min(granted.target, type.least(galt)))
            : granted.target;
    advance = null;
    stopwatch.turnTo(false);
    position.moveTo(time, granted.kind.strict());
    if (flushed) {
      report();
    }
    enableConstraintIfDue();
    moved();
    if (regulation == Regulation.ADMITTED) {
      regulation = Regulation.ON;
      return federate -> federate.timeRegulationEnabled(time);
    }
    return federate -> federate.timeAdvanceGrant(time);
  }

  private void moved() {
    for (int i = 0; i < moveListeners.size(); i++) {
      moveListeners.get(i).run();
    }
  }

  private void hold() {
    held = constraint != Constraint.OFF;
    self.channel().tell(new Reach(ordersByTime() ? reach() : new Bound(type.initial(), false)));
  }

  /** How far the federate has got, counting the messages of an advance under way. */
  private Bound reach() {
    return position.reached.max(advance == null ? null : advance.delivered);
  }

  private void reset(GaltReset reset) {
    held = false;
    galt = reset.galt().orElse(null);
    if (advance != null) {
      advance.horizon = self.channel().arrivals();
    }
    if (constraint == Constraint.ASKED) {
      constraint = Constraint.WAITING;
      reportedEarliest = null;
      saveStop.failIfBefore(Objects.requireNonNull(earliest()));
    }
    enableConstraintIfDue();
  }

  private void learn(GaltValue value) {
    if (constraint == Constraint.OFF) {
      galt = value.galt().orElse(null);
    } else {
      raise(value.galt().orElse(null));
    }
  }

  private void admitted(Admitted admitted) {
    regulation = Regulation.ADMITTED;
    position.floor = type.after(admitted.time(), position.requested, false);
    begin(AdvanceKind.TIME_ADVANCE_AVAILABLE, admitted.time());
  }

  private void enableConstraintIfDue() {
    if (constraint == Constraint.WAITING
        && !held
        && type.reaches(galt, Objects.requireNonNull(earliest()), false)) {
      constraint = Constraint.ENABLING;
      self.inbox().post(new ConstraintEnabled());
    }
  }

  private Callback constraintEnabled() {
    constraint = Constraint.ON;
    LogicalTime<?, ?> time = now();
    return federate -> federate.timeConstrainedEnabled(time);
  }

  private void schedule(SaveScheduled scheduled) {
    saveStop.set(scheduled);
    if (ordersByTime()) {
      saveStop.failIfBefore(reach().time());
    } else if (constraint == Constraint.WAITING) {
      saveStop.failIfBefore(Objects.requireNonNull(earliest()));
    }
  }
}
