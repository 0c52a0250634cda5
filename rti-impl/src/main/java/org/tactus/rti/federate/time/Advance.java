package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;

/** A pending request for time, and the rules of 8.8 to 8.12 for a constrained federate. */
final class Advance {
  /** What a constrained federate can be given next. */
  enum Step {
    WAIT,
    DELIVER,
    GRANT,
    /** Nothing, since the grant would pass the time of a save, which is due now. */
    SAVE
  }

  /** An advance as a save holds it. */
  record State(AdvanceKind kind, LogicalTime<?, ?> request, LogicalTime<?, ?> target) {}

  final AdvanceKind kind;
  final LogicalTime<?, ?> request;

  /** The request, or the earlier time to which a message or a retraction has cut it. */
  LogicalTime<?, ?> target;

  /** What it has safely delivered, below which no new regulator may send. */
  @Nullable Bound delivered;

  /** The last arrival that goes before the grant, so that a flood cannot starve the grant. */
  long horizon;

  Advance(AdvanceKind kind, LogicalTime<?, ?> request) {
    this.kind = kind;
    this.request = request;
    target = request;
  }

  /** Whether the grant may come below the request. */
  boolean canBeCut() {
    return kind.nextMessage() || kind == AdvanceKind.FLUSH_QUEUE;
  }

  /** Whether the GALT lets the request be granted. {@code first} is the first queued timestamp. */
  boolean grantable(TimeType type, @Nullable Bound galt, @Nullable LogicalTime<?, ?> first) {
    return kind == AdvanceKind.FLUSH_QUEUE || type.reaches(galt, coming(first), kind.strict());
  }

  Step next(
      TimeType type,
      @Nullable Bound galt,
      @Nullable LogicalTime<?, ?> first,
      @Nullable LogicalTime<?, ?> saveTime) {
    if (saveTime != null
        && passes(saveTime, first)
        && (first == null || TimeType.compare(first, saveTime) > 0)) {
      if (type.reaches(galt, saveTime, true)) {
        return Step.SAVE;
      } else if (kind != AdvanceKind.FLUSH_QUEUE) {
        return Step.WAIT;
      }
    }
    boolean grantable = grantable(type, galt, first);
    if (first != null
        && (kind == AdvanceKind.FLUSH_QUEUE || TimeType.compare(first, target) <= 0)) {
      // Ahead of the grant, a message goes only when no other can tie with it.
      return grantable || type.reaches(galt, first, true) ? Step.DELIVER : Step.WAIT;
    }
    return grantable ? Step.GRANT : Step.WAIT;
  }

  State save() {
    return new State(kind, request, target);
  }

  static Advance restore(State state) {
    Advance advance = new Advance(state.kind(), state.request());
    advance.target = state.target();
    return advance;
  }

  private LogicalTime<?, ?> coming(@Nullable LogicalTime<?, ?> first) {
    return canBeCut() ? TimeType.min(target, first) : target;
  }

  /** 4.16: an "available" grant at the save time leaves that time open, so it starts no save. */
  private boolean passes(LogicalTime<?, ?> saveTime, @Nullable LogicalTime<?, ?> first) {
    int order = TimeType.compare(coming(first), saveTime);
    return order > 0 || (order == 0 && kind.strict());
  }
}
