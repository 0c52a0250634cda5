package org.tactus.rti.executive.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Calls;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.jit.NotInlined;
import org.tactus.rti.wire.ClockReport;
import org.tactus.rti.wire.TimeMessages.GaltReset;
import org.tactus.rti.wire.TimeMessages.GaltValue;
import org.tactus.rti.wire.TimeMessages.QueryGalt;
import org.tactus.rti.wire.TimeMessages.RefreshGalt;
import org.tactus.rti.wire.TimeMessages.StopConstraint;
import org.tactus.rti.wire.TimeMessages.StopRegulating;

/** Keeps every member's bound, and announces GALT once a duty cycle to those that it lets go on. */
public final class Timekeeper {
  /** One member's time as a save holds it. The rest comes back with its first report. */
  public record State(
      int federate,
      boolean constrained,
      LogicalTime<?, ?> now,
      Optional<Bound> floor,
      LogicalTimeInterval<?> lookahead) {}

  private final Federation federation;
  private final TimeType timeType;
  private final GaltSolver solver;
  private final Admissions admissions;
  private final List<@Nullable MemberClock> clocks = new ArrayList<>();
  private final MinTree<Bound> needs = new MinTree<>(Bound::compareTo);

  /** Those that flush their queues, and so want every message and every announcement at once. */
  private final Set<MemberClock> watchers = new LinkedHashSet<>();

  private boolean tellEveryone;
  private boolean changed;

  public Timekeeper(Federation federation) {
    this.federation = federation;
    timeType = federation.timeType();
    solver = new GaltSolver(timeType);
    admissions = new Admissions(federation, this);
    Calls<Member> calls = federation.calls();
    calls.on(StopRegulating.class, (caller, message) -> stopRegulating(clock(caller)));
    calls.on(StopConstraint.class, (caller, message) -> stopConstraint(clock(caller)));
    calls.answer(QueryGalt.class, this::query);
    calls.on(RefreshGalt.class, (caller, message) -> federation.tell(caller, value(caller)));
  }

  public MemberClock clock(Member member) {
    return Objects.requireNonNull(clocks.get(member.slot()));
  }

  /** The least timestamp that anyone may still send, or null if nobody regulates. */
  public @Nullable Bound leastBound() {
    return solver.least();
  }

  /** A regulator's bound if nothing more reaches it, or null for any other member. */
  public @Nullable Bound cap(Member member) {
    return solver.cap(member.slot());
  }

  /** 8.1.5: a member's exact GALT, or null if it has none. */
  public @Nullable Bound galt(Member member) {
    Bound least = solver.least();
    if (least == null || solver.slowest() != member.slot()) {
      return least;
    }
    Bound galt = null;
    for (Member other : federation.members()) {
      MemberClock clock = clock(other);
      Bound bound = cap(other);
      if (other != member && bound != null) {
        if (clock.conditional()) {
          boolean strict = least.strict() || clock.kind.strict();
          bound = timeType.after(least.time(), clock.lookahead, strict).max(clock.floor).min(bound);
        }
        galt = bound.min(galt);
      }
    }
    return galt;
  }

  /** The constrained members whose answers the admission of a new regulator waits for. */
  public Set<Member> awaitedForAdmission() {
    return admissions.awaited();
  }

  /** Whether the member has asked to regulate or to be constrained, and has had no answer. */
  public boolean awaitsAdmission(Member member) {
    return admissions.isPending(member);
  }

  /** While a timed save is scheduled, a federate may wait for more than its report says. */
  public void tellEveryone(boolean on) {
    tellEveryone = on;
    changed = true;
  }

  public void joined(Member member) {
    while (clocks.size() <= member.slot()) {
      clocks.add(null);
    }
    clocks.set(member.slot(), new MemberClock(member, timeType));
  }

  public void resigned(Member member) {
    MemberClock clock = clock(member);
    stopRegulating(clock);
    stopConstraint(clock);
    admissions.resigned(member);
  }

  @NotInlined
  public void report(Member member, ClockReport report) {
    MemberClock clock = clock(member);
    LogicalTime<?, ?> earliest = report.earliest();
    LogicalTime<?, ?> unseen = clock.unseen.leastAfter(report.seen());
    clock.now = report.now();
    clock.kind = report.kind();
    clock.request = report.request();
    clock.earliest = earliest == null ? null : TimeType.min(earliest, unseen);
    clock.waiting = clock.constrained && earliest != null;
    Bound floor = report.floor();
    LogicalTimeInterval<?> lookahead = report.lookahead();
    if (clock.floor != null && floor != null && lookahead != null) {
      clock.floor = floor.max(clock.floor);
      clock.lookahead = lookahead;
    }
    update(clock);
  }

  /** Refuses a TSO message that would break its sender's promise. */
  public void checkSend(Member sender, LogicalTime<?, ?> timestamp) {
    Bound floor = clock(sender).floor;
    if (floor == null || !floor.admits(timestamp)) {
      throw new IllegalArgumentException("a TSO message at " + timestamp + " is below the bound");
    }
  }

  /** Whether a TSO message is of no use to a member until its next announcement. */
  public boolean mustWait(Member receiver, LogicalTime<?, ?> timestamp) {
    MemberClock clock = clock(receiver);
    return clock.constrained
        && (watchers.isEmpty() || !watchers.contains(clock))
        && !timeType.reaches(clock.announced, timestamp, false);
  }

  /** Covers a TSO message or a retraction until the receiver reports that it has seen it. */
  public void forwarded(Member receiver, LogicalTime<?, ?> timestamp) {
    MemberClock clock = clock(receiver);
    clock.forwarded++;
    if (clock.constrained) {
      clock.unseen.add(clock.forwarded, timestamp);
      if (clock.earliest != null && TimeType.compare(timestamp, clock.earliest) < 0) {
        clock.earliest = timestamp;
        update(clock);
      }
    }
  }

  @NotInlined
  public void endCycle() {
    if (!changed || !admissions.awaited().isEmpty()) {
      return;
    }
    changed = false;
    int slowest = solver.slowest();
    if (slowest >= 0) {
      release(slowest);
    }
    boolean released = true;
    while (released && needs.leastSlot() >= 0) {
      released = release(needs.leastSlot());
    }
    if (tellEveryone) {
      federation.members().forEach(member -> announce(clock(member)));
    } else if (!watchers.isEmpty()) {
      watchers.forEach(this::announce);
    }
  }

  public List<State> save() {
    List<State> saved = new ArrayList<>();
    for (Member member : federation.members()) {
      MemberClock clock = clock(member);
      Optional<Bound> floor = Optional.ofNullable(clock.floor);
      saved.add(new State(member.id(), clock.constrained, clock.now, floor, clock.lookahead));
    }
    return saved;
  }

  public void restore(List<State> saved) {
    federation.members().forEach(this::joined);
    for (State state : saved) {
      MemberClock clock = clock(federation.saved(state.federate()));
      clock.constrained = state.constrained();
      clock.now = state.now();
      clock.floor = state.floor().orElse(null);
      clock.lookahead = state.lookahead();
      clock.announced = new Bound(timeType.initial(), false);
      update(clock);
    }
  }

  /** Replaces a constrained member's GALT, which a new regulator may have lowered. */
  void reset(MemberClock clock) {
    clock.announced = solver.galt(clock.member.slot());
    clock.waiting = clock.earliest != null;
    update(clock);
    federation.tell(clock.member, new GaltReset(Optional.ofNullable(clock.announced)));
  }

  @NotInlined
  void update(MemberClock clock) {
    int slot = clock.member.slot();
    solver.set(slot, clock.cap(timeType), clock.conditional() ? clock.lookahead : null);
    needs.set(slot, clock.need());
    changed = true;
  }

  /** Announces to a waiting member if its GALT meets its need, and says whether it did. */
  @NotInlined
  private boolean release(int slot) {
    Bound need = needs.get(slot);
    if (need == null || !timeType.reaches(solver.galt(slot), need.time(), need.strict())) {
      return false;
    }
    MemberClock clock = Objects.requireNonNull(clocks.get(slot));
    clock.waiting = false;
    needs.set(slot, null);
    announce(clock);
    return true;
  }

  @NotInlined
  private void announce(MemberClock clock) {
    Bound galt = solver.galt(clock.member.slot());
    if (clock.constrained && Bound.rises(clock.announced, galt)) {
      clock.announced = galt;
      federation.send(clock.member, federation.writer().galt(galt));
    }
  }

  private GaltValue query(Member caller, QueryGalt query) {
    if (query.watch()) {

      watchers.add(clock(caller));
    }
    return value(caller);
  }

  private GaltValue value(Member member) {
    return new GaltValue(Optional.ofNullable(galt(member)));
  }

  private void stopRegulating(MemberClock clock) {
    clock.floor = null;
    update(clock);
  }

  private void stopConstraint(MemberClock clock) {
    // No message can wake it any more, so its cap now holds whatever happens.
    clock.floor = clock.cap(timeType);
    clock.constrained = false;
    clock.waiting = false;
    clock.earliest = null;
    clock.unseen.clear();

    watchers.remove(clock);
    update(clock);
  }
}
