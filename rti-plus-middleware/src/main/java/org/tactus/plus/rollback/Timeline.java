package org.tactus.plus.rollback;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The federate's run: where it stands, the steps that led there, and the ways back and forward. */
final class Timeline {
  private static final Method GRANT = Call.callback("timeAdvanceGrant");
  private static final String CHECK_ADVICE =
      "Its state is incomplete, or it is not deterministic. tactus.plus.check=true names the fields";

  final History history = new History();
  final FlushLoop flushLoop;

  /** The callbacks that the federate gets next. A step's grant comes last. */
  final Deque<Call> due = new ArrayDeque<>();

  Clock clock;

  /** The federate's open request. */
  @Nullable Advance request;

  /** The step whose grant is among {@link #due}. */
  @Nullable Step delivering;

  @Nullable Replay replay;

  private final RTIambassador rti;
  private final Object federate;
  private final @Nullable Callable<?> adapter;
  private final StateSaving saving;
  private final InputQueue events;
  private final Outbox outbox;
  private final Counters counters;
  private final boolean checks;
  private final @Nullable LazyReevaluation reevaluation;
  private final Hooks.@Nullable Hook committedHook;
  private @Nullable ReplayCheck check;
  private @Nullable Call grant;
  private @Nullable Time unannounced;
  private boolean needsCheckpoint = true;

  Timeline(
      RTIambassador rti,
      Participant participant,
      InputQueue events,
      Outbox outbox,
      TimeStatus status,
      Time start) {
    this.flushLoop = new FlushLoop(participant.options().flushing, status);
    this.rti = rti;
    this.federate = participant.federate();
    this.adapter = participant.adapter();
    this.saving = participant.saving();
    this.counters = participant.counters();
    this.events = events;
    this.outbox = outbox;
    this.checks = participant.options().check;
    this.reevaluation = participant.options().lazyReevaluation ? new LazyReevaluation() : null;
    this.committedHook = Hooks.find(federate, "committed", 0);
    this.clock = new Clock(start, false);
  }

  /** Takes the next callback. The federate is granted as the grant is handed over. */
  @Nullable Call takeCallback() {
    Call callback = due.pollFirst();
    if (delivering != null && Objects.equals(callback, grant)) {
      clock = clock.advance(delivering.request, delivering.time);
      delivering = null;
      request = null;
    }
    return callback;
  }

  /** Takes the federate's request, which shows how far its latest step went. */
  void open(Advance next) {
    request = next;
    Step newest = history.newest();
    if (replay == null) {
      flushLoop.requested(next, clock.time(), newest);
      Time first = events.firstTime();
      if (newest != null && newest.mayReach && first != null && !newest.reach.isBefore(first)) {
        events.invalidate(first);
      }
    }
  }

  /** The time that the open request would be granted, on what is known now. */
  Time nextTime() {
    Advance open = Objects.requireNonNull(request);
    return clock
        .time()
        .max(open.kind().stopsAtMessage ? open.limit().min(events.firstTime()) : open.limit());
  }

  /** Whether a straggler or a retraction has invalidated the latest step. */
  boolean isDoomed() {
    return isInvalid(history.newest());
  }

  boolean isInvalid(@Nullable Step step) {
    InputQueue.Change change = events.change();
    return step != null && change != null && !step.reach.isBefore(change.time());
  }

  /** Notes that the federate did something that a replay would not repeat. */
  void requireCheckpoint() {
    needsCheckpoint = true;
  }

  /** Gives up the undone steps, as the federate is about to change the terms that they ran on. */
  void forgetUndone() throws RTIexception {
    outbox.expire(null);
    if (reevaluation != null) {
      reevaluation.forget();
    }
  }

  /** Starts a step that nothing can undo. It needs no checkpoint and leaves no history. */
  void beginSafe() throws RTIexception {
    Step step = plan();
    saving.pass();
    history.dropLeadIn();
    needsCheckpoint = true;
    events.take(step.events);
    events.commit(step.events);
    counters.processed += step.weight();
    counters.committed += step.weight();
    unannounced = step.time;
    deliver(step);
  }

  /** Starts a step that may be undone, or jumps over old ones as far as they are allowed. */
  void beginUnsafe(Predicate<Time> allowed, boolean settled) throws RTIexception {
    Step step = plan();
    step.settled = settled;
    if (saving.isDue() || needsCheckpoint || checks) {
      step.bytes += checkpoint(step);
    }
    if (reevaluation != null && reevaluation.meets(step)) {
      jump(reevaluation, step, allowed);
      return;
    }
    append(step);
    counters.processed += step.weight();
    check = checks ? new ReplayCheck(federate, step) : null;
    if (adapter != null && step.events.stream().anyMatch(event -> event.callback.isDeletion())) {
      markAdapter(step);
    }
    deliver(step);
  }

  /** Comes before whatever an adapter would note as done, though a rollback takes it back. */
  void markAdapter(Step step) throws RTIinternalError {
    if (adapter != null && step.adapterUndo == null) {
      step.adapterUndo = (Runnable) Hooks.call("adapter", adapter::call);
    }
  }

  /** Adds a message to the latest step. */
  void record(Step step, Output output) {
    step.outputs.add(output);
    history.grow(step, output.call.bytes());
  }

  /** Goes on with a coast forward or a check, and says whether a step is being replayed. */
  boolean continueReplay() throws RTIexception {
    Advance open = Objects.requireNonNull(request);
    Step newest = history.newest();
    if (check != null && !check.hasRun() && newest != null && !newest.spoiled) {
      check.ran();
      coast(open, check::advice);
      check.restored();
    }
    Step step = replay == null ? null : replay.next(Objects.requireNonNull(request));
    if (step != null) {
      counters.replayed += step.weight();
      deliver(step);
      return true;
    }
    if (check != null && check.hasRun()) {
      check.ranAgain();
    }
    check = null;
    replay = null;
    return false;
  }

  /** Undoes the uncommitted steps that reach a time, of which there is one at least. */
  Deque<Step> rollBack(Time time, boolean cascade) throws RTIexception {
    Deque<Step> undone = undo(time);
    long depth = undone.stream().mapToLong(Step::weight).sum();
    counters.rollbacks++;
    counters.cascades += cascade ? 1 : 0;
    counters.maxDepth = Math.max(counters.maxDepth, depth);
    Step first = undone.getFirst();
    if (reevaluation != null) {
      reevaluation.remember(
          new ArrayDeque<>(undone),
          new LazyReevaluation.Position(
              Objects.requireNonNull(request), saving.save(clock.time())));
    }
    if (first.checkpoint == null) {
      coast(first.request, () -> CHECK_ADVICE);
    } else {
      restore(first);
    }
    needsCheckpoint = true;
    return undone;
  }

  /** Takes back steps and their messages, but leaves the federate's state alone. */
  Deque<Step> undo(Time time) throws RTIexception {
    Deque<Step> undone = history.undoFrom(time);
    for (Step step : undone) {
      events.putBack(step.events);
      counters.rolledBack += step.weight();
    }
    undone.stream()
        .map(step -> step.adapterUndo)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(Runnable::run);
    outbox.undo(undone);
    return undone;
  }

  void commitOldest() throws RTIexception {
    Step step = Objects.requireNonNull(history.oldest());
    history.commitOldest();
    events.commit(step.events);
    outbox.commit(step);
    counters.committed += step.weight();
    unannounced = step.time;
    // What the actions change would look like a fault to the check.
    check = null;
    for (Runnable action : step.onCommit) {
      Hooks.run("commit action", action);
    }
  }

  /** Tells the federate how far its run is final, if that has changed. */
  void announceCommit() throws RTIinternalError {
    Time time = unannounced;
    unannounced = null;
    if (time != null && committedHook != null) {
      committedHook.call(null, time);
    }
  }

  private Step plan() {
    Time time = nextTime();
    Advance open = Objects.requireNonNull(request);
    boolean mayReach = flushLoop.mayReach(open, time);
    Step step =
        new Step(clock, open, time, events.upTo(mayReach ? flushLoop.deliverThrough(time) : time));
    step.mayReach = mayReach;
    return step;
  }

  private long checkpoint(Step step) throws RTIinternalError {
    step.checkpoint = saving.save(clock.time());
    needsCheckpoint = false;
    counters.checkpoints++;
    counters.checkpointBytes += step.checkpoint.bytes();
    return step.checkpoint.bytes();
  }

  private void append(Step step) {
    events.take(step.events);
    history.add(step);
    counters.peakBytes = Math.max(counters.peakBytes, history.bytes());
  }

  private void deliver(Step step) throws RTIexception {
    for (Event event : step.events) {
      due.add(event.callback.copy(rti));
    }
    grant = new Call(GRANT, new Object[] {step.time.value()});
    due.add(grant);
    delivering = step;
  }

  private void restore(Step step) throws RTIinternalError {
    clock = step.before;
    request = step.request;
    Objects.requireNonNull(step.checkpoint).restore();
  }

  private void coast(Advance resume, Supplier<String> advice) throws RTIinternalError {
    Deque<Step> steps = history.sinceCheckpoint();
    restore(steps.getFirst());
    checkpoint(steps.getFirst());
    replay = new Replay(steps, resume, advice);
  }

  private void jump(LazyReevaluation oldRun, Step first, Predicate<Time> allowed)
      throws RTIexception {
    Step step = first;
    for (Step old = oldRun.take(step);
        old != null;
        old = allowed.test(step.time) ? oldRun.take(step) : null) {
      if (step.checkpoint == null) {
        step.checkpoint = Objects.requireNonNull(old.checkpoint);
        step.bytes += step.checkpoint.bytes();
      }
      append(step);
      for (Output output : old.outputs) {
        record(step, output);
        if (output.refusal == null) {
          outbox.offer(output, step);
        }
      }
      step.onCommit.addAll(old.onCommit);
      counters.processed += step.weight();
      counters.skipped += step.weight();
      clock = clock.advance(step.request, step.time);
      request = oldRun.position().request();
      step = plan();
    }
    oldRun.position().state().restore();
  }
}
