package org.tactus.rti.executive.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Member;

/** What the executive knows of one member's time. Grants are local, so it may lag by one. */
public final class MemberClock {
  final Member member;
  final UnseenTimes unseen = new UnseenTimes();
  boolean constrained;
  long forwarded;
  LogicalTime<?, ?> now;
  AdvanceKind kind = AdvanceKind.NONE;
  @Nullable LogicalTime<?, ?> request;

  /** The first time at which it has work: its request, or a message before that. */
  @Nullable LogicalTime<?, ?> earliest;

  /** Null unless it regulates. */
  @Nullable Bound floor;

  LogicalTimeInterval<?> lookahead;

  /** Null if unbounded. */
  @Nullable Bound announced;

  /** Whether it wants an announcement as soon as one lets it go on. */
  boolean waiting;

  MemberClock(Member member, TimeType timeType) {
    this.member = member;
    now = timeType.initial();
    lookahead = timeType.zero();
  }

  public Member member() {
    return member;
  }

  public boolean constrained() {
    return constrained;
  }

  public boolean regulating() {
    return floor != null;
  }

  /** Its logical time when it made its last request. */
  public LogicalTime<?, ?> now() {
    return now;
  }

  public AdvanceKind kind() {
    return kind;
  }

  /** What it asked for last, which it may have been granted since. */
  public @Nullable LogicalTime<?, ?> request() {
    return request;
  }

  public LogicalTimeInterval<?> lookahead() {
    return lookahead;
  }

  /** The least timestamp that it may send whatever it is granted, or null if not regulating. */
  public @Nullable Bound floor() {
    return floor;
  }

  /** The GALT that it waits for, or null if it does not wait. */
  public @Nullable Bound need() {
    if (!waiting || earliest == null) {
      return null;
    }
    // A message is safe once no other can tie with it; an "available" request takes that risk.
    boolean available =
        kind == AdvanceKind.NEXT_MESSAGE_AVAILABLE
            || (kind == AdvanceKind.TIME_ADVANCE_AVAILABLE
                && request != null
                && TimeType.compare(earliest, request) >= 0);
    return new Bound(earliest, !available);
  }

  /** Whether a message can still bring its bound down towards its floor. */
  boolean conditional() {
    return constrained && floor != null && kind.nextMessage();
  }

  /** Its bound if nothing more reaches it, or null if not regulating. */
  @Nullable Bound cap(TimeType timeType) {
    return conditional() && earliest != null
        ? timeType.after(earliest, lookahead, kind.strict()).max(floor)
        : floor;
  }
}
