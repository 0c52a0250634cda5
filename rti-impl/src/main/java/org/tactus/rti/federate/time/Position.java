package org.tactus.rti.federate.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;

/** Where a federate stands in logical time, and the least timestamp that it may send from there. */
final class Position {
  /** A position as a save holds it. */
  record State(
      Bound reached,
      Optional<Bound> floor,
      LogicalTimeInterval<?> requested,
      LogicalTimeInterval<?> actual) {}

  private final TimeType type;

  /** Its logical time, strict if no more messages may come at that time. */
  Bound reached;

  /** The bound that holds whatever it is granted, or null without regulation. It never falls. */
  @Nullable Bound floor;

  LogicalTimeInterval<?> requested;

  /** 8.1.4: above the requested lookahead while a decrease takes effect. */
  LogicalTimeInterval<?> actual;

  Position(TimeType type) {
    this.type = type;
    reached = new Bound(type.initial(), false);
    requested = type.zero();
    actual = requested;
  }

  LogicalTime<?, ?> now() {
    return reached.time();
  }

  /** The bound that a grant at a time would leave, or null without regulation. */
  @Nullable Bound boundAt(LogicalTime<?, ?> time, boolean strict) {
    return floor == null ? null : type.after(time, requested, strict).max(floor);
  }

  void moveTo(LogicalTime<?, ?> time, boolean strict) {
    reached = new Bound(time, strict).max(reached);
    floor = boundAt(time, strict);
    if (floor != null && TimeType.compare(actual, requested) > 0) {
      LogicalTime<?, ?> wanted = type.after(time, requested, false).time();
      boolean lags = TimeType.compare(floor.time(), wanted) > 0;
      actual = lags ? type.distance(floor.time(), time) : requested;
    }
  }

  void changeLookahead(LogicalTimeInterval<?> lookahead) {
    requested = lookahead;
    if (TimeType.compare(lookahead, actual) > 0) {
      actual = lookahead;
      floor = boundAt(now(), false);
    }
  }

  State save() {
    return new State(reached, Optional.ofNullable(floor), requested, actual);
  }

  void restore(State state) {
    reached = state.reached();
    floor = state.floor().orElse(null);
    requested = state.requested();
    actual = state.actual();
  }
}
