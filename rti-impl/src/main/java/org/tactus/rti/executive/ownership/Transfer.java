package org.tactus.rti.executive.ownership;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.wire.Passel;

/** The pending divestiture and acquisitions of one instance attribute. */
public final class Transfer {
  /** How far the owner is in giving the attribute up. */
  public enum Phase {
    /** Kept by its owner, or unowned and not on offer. */
    SETTLED,
    /** The owner negotiates, and has not been asked to confirm. */
    SEEKING,
    /** The owner negotiates, and has been asked to confirm. */
    CONFIRMING,
    /** Divested with no taker, and on offer to all who qualify. */
    ABANDONED
  }

  /**
   * A pending acquisition.
   *
   * @param call numbers the call that asked, as no callback may mix two
   * @param insists false if it was asked for only if available
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Taker(int federate, long call, boolean insists, byte[] tag) {}

  /** A transfer as saves and tools see it. */
  @SuppressWarnings("ArrayRecordComponent")
  public record State(
      long instance,
      int position,
      Phase phase,
      long call,
      byte[] tag,
      List<Taker> takers,
      List<Integer> offeredTo) {}

  final Instance instance;
  final int position;
  final List<Taker> takers = new ArrayList<>(1);
  final Set<Integer> offeredTo = new TreeSet<>();
  Phase phase = Phase.SETTLED;

  /** The number and tag of the divesting call. */
  long call;

  byte[] tag = Passel.NO_BYTES;

  Transfer(Instance instance, int position) {
    this.instance = instance;
    this.position = position;
  }

  @Nullable Member owner() {
    return instance.owner(position);
  }

  boolean negotiating() {
    return phase == Phase.SEEKING || phase == Phase.CONFIRMING;
  }

  boolean idle() {
    return phase == Phase.SETTLED && takers.isEmpty();
  }

  @Nullable Taker taker(Member member) {
    return takers.stream().filter(each -> each.federate() == member.id()).findAny().orElse(null);
  }

  /** 7.8: the oldest who insists, or else the oldest. There must be one. */
  Taker winner() {
    return takers.stream().filter(Taker::insists).findFirst().orElse(takers.get(0));
  }

  void settle() {
    phase = Phase.SETTLED;
    tag = Passel.NO_BYTES;
    offeredTo.clear();
  }

  State save() {
    return new State(
        instance.id(), position, phase, call, tag, List.copyOf(takers), List.copyOf(offeredTo));
  }

  void restore(State state) {
    phase = state.phase();
    call = state.call();
    tag = state.tag();
    takers.addAll(state.takers());
    offeredTo.addAll(state.offeredTo());
  }
}
