package org.tactus.rti.executive.ownership;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.object.Instances;
import org.tactus.rti.executive.object.Knower;
import org.tactus.rti.executive.object.Scope;
import org.tactus.rti.wire.Ids;
import org.tactus.rti.wire.MomMessages.Reassigned;
import org.tactus.rti.wire.ObjectMessages.Claim;
import org.tactus.rti.wire.ObjectMessages.OwnerReport;
import org.tactus.rti.wire.ObjectMessages.OwnershipCall;
import org.tactus.rti.wire.ObjectMessages.QueryOwner;
import org.tactus.rti.wire.ObjectMessages.Wanted;
import org.tactus.rti.wire.Passel;

/** Keeps a federation's pending transfers, and runs a {@link Negotiation} for each event. */
public final class Ownership {
  /** This part as a save holds it. */
  public record State(long lastCall, List<Transfer.State> transfers) {}

  private final Federation federation;
  private final Instances instances;
  private final Scope scope;
  private final Map<Instance, Map<Integer, Transfer>> pending = new LinkedHashMap<>();
  private long lastCall;

  public Ownership(Federation federation, Instances instances, Scope scope) {
    this.federation = federation;
    this.instances = instances;
    this.scope = scope;
    federation.calls().answer(OwnershipCall.class, this::claim);
    federation.calls().on(QueryOwner.class, this::query);
    instances.onRemoval(pending::remove);
    scope.onDiscovery(knower -> offerAgain(knower.instance()));
  }

  /** 5.2 and 5.3: a member's publication at a class has changed. */
  public void published(Member member, int objectClass, BitSet dropped) {
    for (Instance instance :
        dropped.isEmpty() ? List.<Instance>of() : instances.under(objectClass)) {
      Knower knower = instance.knower(member);
      if (knower != null && knower.knownClass().id() == objectClass) {
        divest(instance, member, dropped);
      }
    }
    List.copyOf(pending.keySet()).forEach(this::offerAgain);
  }

  /** Whether a member has an acquisition of either kind pending. */
  public boolean isAcquiring(Member member) {
    return pending.keySet().stream()
        .flatMap(instance -> transfersOf(instance).values().stream())
        .anyMatch(transfer -> transfer.taker(member) != null);
  }

  /** Cancels a leaving member's acquisitions. */
  public void cancelAcquisitions(Member member) {
    for (Instance instance : List.copyOf(pending.keySet())) {
      for (Transfer transfer : transfersOf(instance).values()) {
        transfer.takers.remove(transfer.taker(member));
      }
      finish(instance, newNegotiation());
    }
  }

  /** Divests unconditionally those of some attributes that a member owns. */
  public void divest(Instance instance, Member member, BitSet positions) {
    BitSet owned = instance.ownedBy(member);
    owned.and(positions);
    if (!owned.isEmpty()) {
      Negotiation negotiation = newNegotiation();
      owned.stream()
          .forEach(
              at ->
                  negotiation.apply(Claim.DIVEST, transfer(instance, at), member, Passel.NO_BYTES));
      finish(instance, negotiation);
    }
  }

  /** The transfers of owned attributes, in each of which somebody waits. */
  public Stream<Transfer.State> contested() {
    return pending.values().stream()
        .flatMap(each -> each.values().stream())
        .filter(transfer -> transfer.owner() != null && !transfer.idle())
        .map(Transfer::save);
  }

  /** 11.6: moves an attribute by order of the MOM, with no callback to either owner. */
  public void reassign(Instance instance, int position, @Nullable Member owner) {
    Member old = instance.owner(position);
    if (old != null) {
      federation.tell(old, new Reassigned(instance.id(), position, false));
    }
    if (owner != null) {
      federation.tell(owner, new Reassigned(instance.id(), position, true));
    }
    Negotiation negotiation = newNegotiation();
    negotiation.reassign(transfer(instance, position), owner);
    finish(instance, negotiation);
  }

  public State save() {
    return new State(
        lastCall,
        pending.values().stream()
            .flatMap(each -> each.values().stream())
            .map(Transfer::save)
            .toList());
  }

  public void restore(State state) {
    lastCall = state.lastCall();
    for (Transfer.State saved : state.transfers()) {
      saved.takers().forEach(taker -> federation.saved(taker.federate()));
      transfer(Objects.requireNonNull(instances.get(saved.instance())), saved.position())
          .restore(saved);
    }
  }

  private Wanted claim(Member caller, OwnershipCall call) {
    Knower knower = instances.knower(call.instance(), caller);
    BitSet wanted = new BitSet();
    if (knower == null) {
      return new Wanted(wanted);
    }
    List<Transfer> transfers = new ArrayList<>();
    for (int position : knower.checked(call.positions())) {
      Transfer transfer = transfer(knower.instance(), position);
      transfers.add(transfer);
      wanted.set(position, !transfer.takers.isEmpty());
    }
    Negotiation negotiation = newNegotiation();
    boolean fails = call.claim() == Claim.CONFIRM && !wanted.equals(call.positions());
    for (Transfer transfer : transfers) {
      if (!fails) {
        negotiation.apply(call.claim(), transfer, caller, call.tag());
      } else if (transfer.owner() == caller
          && transfer.negotiating()
          && transfer.takers.isEmpty()) {
        // 7.6: with its takers gone, the owner seeks again.
        transfer.phase = Transfer.Phase.SEEKING;
      }
    }
    finish(knower.instance(), negotiation);
    return new Wanted(wanted);
  }

  private void query(Member caller, QueryOwner query) {
    Instance instance = instances.get(query.instance());
    Member owner = instance == null || instance.doomed() ? null : instance.owner(query.position());
    federation.tell(
        caller,
        new OwnerReport(
            query.instance(), query.position(), owner == null ? Ids.NOBODY : owner.id()));
  }

  private void offerAgain(Instance instance) {
    if (!pending.isEmpty() && pending.containsKey(instance)) {
      finish(instance, newNegotiation());
    }
  }

  private void finish(Instance instance, Negotiation negotiation) {
    Map<Integer, Transfer> transfers = transfersOf(instance);
    transfers.values().removeIf(Transfer::idle);
    transfers.values().forEach(negotiation::offer);
    if (transfers.isEmpty()) {
      pending.remove(instance);
    }
    negotiation.send();
    if (negotiation.moved()) {
      scope.refresh(instance);
    }
  }

  private Negotiation newNegotiation() {
    return new Negotiation(federation, instances, ++lastCall);
  }

  private Map<Integer, Transfer> transfersOf(Instance instance) {
    return pending.computeIfAbsent(instance, absent -> new TreeMap<>());
  }

  private Transfer transfer(Instance instance, int position) {
    return transfersOf(instance).computeIfAbsent(position, at -> new Transfer(instance, at));
  }
}
