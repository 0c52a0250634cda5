package org.tactus.rti.executive.time;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.tactus.rti.clock.AdvanceKind;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.clock.TimeType;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.wire.TimeMessages.Admitted;
import org.tactus.rti.wire.TimeMessages.Constrain;
import org.tactus.rti.wire.TimeMessages.Hold;
import org.tactus.rti.wire.TimeMessages.Reach;
import org.tactus.rti.wire.TimeMessages.Regulate;

/**
 * 8.2 and 8.5: lets federates become regulating or constrained. Grants are local, so a new
 * regulator's time can be chosen only after every constrained federate has stopped and said how far
 * it is. One such round serves all who ask meanwhile.
 */
final class Admissions {
  private final Federation federation;
  private final Timekeeper timekeeper;
  private final Map<Member, Regulate> regulators = new LinkedHashMap<>();
  private final Set<Member> constrained = new LinkedHashSet<>();
  private final Set<Member> awaited = new LinkedHashSet<>();
  private MinTree<Bound> reaches = new MinTree<>((a, b) -> b.compareTo(a));

  Admissions(Federation federation, Timekeeper timekeeper) {
    this.federation = federation;
    this.timekeeper = timekeeper;
    federation.calls().on(Regulate.class, this::regulate);
    federation.calls().on(Constrain.class, (caller, message) -> constrain(caller));
    federation.calls().on(Reach.class, this::reached);
  }

  Set<Member> awaited() {
    return awaited;
  }

  boolean isPending(Member member) {
    return regulators.containsKey(member) || constrained.contains(member);
  }

  void resigned(Member member) {
    regulators.remove(member);
    constrained.remove(member);
    reaches.set(member.slot(), null);
    if (awaited.remove(member)) {
      admitIfAnswered();
    }
  }

  private void regulate(Member caller, Regulate request) {
    regulators.put(caller, request);
    if (awaited.isEmpty()) {
      for (Member member : federation.members()) {
        if (timekeeper.clock(member).constrained) {
          awaited.add(member);
          federation.tell(member, new Hold());
        }
      }
      admitIfAnswered();
    }
  }

  private void constrain(Member caller) {
    constrained.add(caller);
    if (awaited.isEmpty()) {
      admitConstrained();
    }
  }

  private void reached(Member caller, Reach reach) {
    if (awaited.remove(caller)) {
      reaches.set(caller.slot(), reach.bound());
      admitIfAnswered();
    }
  }

  private void admitIfAnswered() {
    if (!awaited.isEmpty()) {
      return;
    }
    regulators.forEach(this::admit);
    for (Member member : federation.members()) {
      if (timekeeper.clock(member).constrained) {
        timekeeper.reset(timekeeper.clock(member));
      }
    }
    regulators
        .keySet()
        .forEach(member -> federation.tell(member, new Admitted(timekeeper.clock(member).now)));
    regulators.clear();
    reaches = new MinTree<>((a, b) -> b.compareTo(a));
    admitConstrained();
  }

  private void admit(Member member, Regulate request) {
    TimeType timeType = federation.timeType();
    Bound needed = reaches.leastExcept(member.slot());
    MemberClock clock = timekeeper.clock(member);
    clock.now =
        needed == null
            ? request.now()
            : timeType.leastToSendAt(needed, request.now(), request.lookahead());
    clock.kind = AdvanceKind.NONE;
    clock.lookahead = request.lookahead();
    clock.floor = timeType.after(clock.now, request.lookahead(), false);
    timekeeper.update(clock);
  }

  private void admitConstrained() {
    for (Member member : constrained) {
      MemberClock clock = timekeeper.clock(member);
      clock.constrained = true;
      // Whatever it asked for while unconstrained was granted in full.
      clock.kind = AdvanceKind.NONE;
      clock.earliest = null;
      timekeeper.reset(clock);
    }
    constrained.clear();
  }
}
