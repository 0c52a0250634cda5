package org.tactus.rti.executive.ownership;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.object.Knower;
import org.tactus.rti.wire.ObjectMessages.Claim;
import org.tactus.rti.wire.ObjectMessages.Outcome;
import org.tactus.rti.wire.ObjectMessages.OwnershipNotice;
import org.tactus.rti.wire.Passel;

/**
 * The rules of clause 7, applied to one instance for one event. Each attribute proceeds alone, and
 * the callbacks are gathered, so that a federate hears once of all that went alike.
 */
final class Negotiation {
  private record Key(Outcome outcome, int federate, long call) {}

  private final Federation federation;
  private final Instances instances;
  private final long call;
  private final Map<Key, OwnershipNotice> notices =
      new TreeMap<>(
          Comparator.comparing(Key::outcome)
              .thenComparingLong(Key::call)
              .thenComparingInt(Key::federate));
  private boolean moved;

  Negotiation(Federation federation, Instances instances, long call) {
    this.federation = federation;
    this.instances = instances;
    this.call = call;
  }

  /** Whether any attribute changed hands. */
  boolean moved() {
    return moved;
  }

  void send() {
    notices.forEach((key, notice) -> federation.tell(federation.saved(key.federate()), notice));
  }

  /** Applies a call. One that the caller's state no longer allows has lost a race, and is void. */
  void apply(Claim claim, Transfer transfer, Member caller, byte[] tag) {
    boolean acquiring =
        claim == Claim.ACQUIRE
            || claim == Claim.ACQUIRE_IF_AVAILABLE
            || claim == Claim.CANCEL_ACQUISITION;
    if (acquiring == (transfer.owner() == caller)) {
      return;
    }
    switch (claim) {
      case DIVEST -> divest(transfer, caller);
      case NEGOTIATE -> {
        transfer.phase = Transfer.Phase.SEEKING;
        transfer.call = call;
        transfer.tag = tag;
        askToConfirm(transfer, caller);
      }
      case CONFIRM, DIVEST_IF_WANTED -> {
        if (!transfer.takers.isEmpty()) {
          handOver(transfer, tag);
        }
      }
      case CANCEL_NEGOTIATION -> {
        transfer.settle();
        pressOwner(transfer, caller);
      }
      case DENY_RELEASE -> {
        transfer.takers.forEach(taker -> refuse(transfer, taker));
        transfer.takers.clear();
      }
      case ACQUIRE -> acquire(transfer, caller, new Transfer.Taker(caller.id(), call, true, tag));
      case ACQUIRE_IF_AVAILABLE ->
          acquire(transfer, caller, new Transfer.Taker(caller.id(), call, false, tag));
      case CANCEL_ACQUISITION -> {
        if (transfer.takers.removeIf(taker -> taker.federate() == caller.id() && taker.insists())) {
          note(Outcome.CANCELLED, caller.id(), call, transfer, Passel.NO_BYTES);
        }
      }
    }
  }

  /** Sets the owner outright. Those who were acquiring the attribute go on with the new one. */
  void reassign(Transfer transfer, @Nullable Member owner) {
    transfer.settle();
    instances.setOwner(transfer.instance, transfer.position, owner);
    moved = true;
    if (owner != null) {
      transfer.takers.remove(transfer.taker(owner));
      pressOwner(transfer, owner);
    } else if (!transfer.takers.isEmpty()) {
      handOver(transfer, Passel.NO_BYTES);
    }
  }

  /** 7.4: offers an attribute that is up for taking to each qualified federate, once. */
  void offer(Transfer transfer) {
    if (transfer.phase == Transfer.Phase.SETTLED
        || !transfer.takers.isEmpty()
        || transfer.instance.doomed()) {
      return;
    }
    for (Knower knower : transfer.instance.knowers()) {
      Member member = knower.member();
      if (member != transfer.owner()
          && member.published(knower.knownClass().id()).get(transfer.position)
          && transfer.offeredTo.add(member.id())) {
        note(Outcome.OFFERED, member.id(), transfer.call, transfer, transfer.tag);
      }
    }
  }

  private void divest(Transfer transfer, Member owner) {
    if (!transfer.takers.isEmpty()) {
      handOver(transfer, Passel.NO_BYTES);
      return;
    }
    instances.setOwner(transfer.instance, transfer.position, null);
    moved = true;
    transfer.phase = Transfer.Phase.ABANDONED;
    transfer.call = call;
    transfer.tag = Passel.NO_BYTES;
    transfer.offeredTo.add(owner.id());
  }

  private void acquire(Transfer transfer, Member caller, Transfer.Taker taker) {
    Transfer.Taker earlier = transfer.taker(caller);
    if (earlier != null && (earlier.insists() || !taker.insists())) {
      return;
    }
    Member owner = transfer.owner();
    if (owner != null && (owner.isRti() || !(taker.insists() || transfer.negotiating()))) {
      refuse(transfer, taker);
      return;
    }
    transfer.takers.remove(earlier);
    transfer.takers.add(taker);
    if (owner == null) {
      handOver(transfer, Passel.NO_BYTES);
    } else if (transfer.negotiating()) {
      askToConfirm(transfer, owner);
    } else {
      note(Outcome.RELEASE_REQUESTED, owner.id(), call, transfer, taker.tag());
    }
  }

  private void askToConfirm(Transfer transfer, Member owner) {
    if (transfer.phase == Transfer.Phase.SEEKING && !transfer.takers.isEmpty()) {
      transfer.phase = Transfer.Phase.CONFIRMING;
      note(Outcome.CONFIRMATION_REQUESTED, owner.id(), transfer.call, transfer, Passel.NO_BYTES);
    }
  }

  private void handOver(Transfer transfer, byte[] tag) {
    Transfer.Taker winner = transfer.winner();
    Member owner = federation.saved(winner.federate());
    transfer.takers.remove(winner);
    transfer.settle();
    instances.setOwner(transfer.instance, transfer.position, owner);
    moved = true;
    note(Outcome.ACQUIRED, owner.id(), winner.call(), transfer, tag);
    pressOwner(transfer, owner);
  }

  /** With an owner that is not divesting, takers who insist ask it, and the others lose. */
  private void pressOwner(Transfer transfer, Member owner) {
    for (Transfer.Taker taker : transfer.takers) {
      if (taker.insists()) {
        note(Outcome.RELEASE_REQUESTED, owner.id(), taker.call(), transfer, taker.tag());
      } else {
        refuse(transfer, taker);
      }
    }
    transfer.takers.removeIf(taker -> !taker.insists());
  }

  private void refuse(Transfer transfer, Transfer.Taker taker) {
    Outcome outcome = taker.insists() ? Outcome.UNAVAILABLE : Outcome.NOT_AVAILABLE_NOW;
    note(outcome, taker.federate(), taker.call(), transfer, Passel.NO_BYTES);
  }

  private void note(Outcome outcome, int federate, long request, Transfer transfer, byte[] tag) {
    notices
        .computeIfAbsent(
            new Key(outcome, federate, request),
            key -> new OwnershipNotice(outcome, transfer.instance.id(), new BitSet(), tag))
        .positions()
        .set(transfer.position);
  }
}
