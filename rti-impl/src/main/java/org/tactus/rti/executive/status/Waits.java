package org.tactus.rti.executive.status;

import hla.rti1516e.RestoreStatus;
import hla.rti1516e.SaveStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.tactus.rti.clock.Bound;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.executive.federation.SynchronizationPoints.Point;
import org.tactus.rti.executive.object.Instance;
import org.tactus.rti.executive.ownership.Transfer;
import org.tactus.rti.executive.save.Saving;
import org.tactus.rti.executive.time.Timekeeper;
import org.tactus.rti.link.LinkStatus;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import org.tactus.rti.wire.StatusMessages.Cause;
import org.tactus.rti.wire.StatusMessages.Wait;

/** Finds who waits for whom in a federation. What stops the most comes first. */
final class Waits {
  /** For each of time, synchronization points and ownership. */
  private static final int MOST = 20;

  /** Transfers that differ only in their attribute. */
  private record Dispute(Cause cause, List<Integer> waiters, List<Integer> culprits) {}

  private final Observed parts;
  private final Federation federation;
  private final Timekeeper timekeeper;
  private final List<Wait> found = new ArrayList<>();

  private Waits(Observed parts) {
    this.parts = parts;
    federation = parts.federation();
    timekeeper = parts.timekeeper();
  }

  static List<Wait> in(Observed parts, Map<Integer, LinkStatus> links) {
    Waits waits = new Waits(parts);
    waits.backPressure(links);
    if (parts.restoring().inProgress()) {
      // The rest of the state is about to be replaced.
      waits.restore();
      return waits.found;
    }
    waits.save();
    waits.admission();
    // Federates that are saving may call nothing that would end any other wait.
    if (!waits.those(member -> !waits.toldToSave(member)).isEmpty()) {
      waits.time();
      waits.points();
      waits.ownership();
    }
    return waits.found;
  }

  private void backPressure(Map<Integer, LinkStatus> links) {
    Map<Member, List<Integer>> held = new LinkedHashMap<>();
    for (Member member : federation.members()) {
      LinkStatus link = links.get(member.link());
      Member holder = link == null ? null : federation.memberAt(link.heldBackBy());
      if (holder != null) {
        held.computeIfAbsent(holder, absent -> new ArrayList<>()).add(member.id());
      }
    }
    held.forEach((holder, senders) -> add(Cause.BACKLOG, "", 0, senders, List.of(holder.id())));
  }

  private void restore() {
    Predicate<Member> busy =
        member -> parts.restoring().status(member) == RestoreStatus.FEDERATE_RESTORING;
    add(
        Cause.RESTORE,
        parts.restoring().label(),
        parts.restoring().serial(),
        those(busy.negate()),
        those(busy));
  }

  private void save() {
    Saving saving = parts.saving();
    RequestSave save = saving.current();
    // A save that is scheduled for later keeps nobody waiting yet.
    if (save == null || (save.time().isPresent() && !saving.inProgress())) {
      return;
    }
    String label = save.label();
    int serial = saving.serial();
    List<Integer> done = withStatus(SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE);
    add(
        Cause.SAVE_TIME,
        label,
        serial,
        done,
        those(member -> !toldToSave(member) && timekeeper.clock(member).constrained()));
    add(Cause.SAVE_BEGIN, label, serial, done, withStatus(SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE));
    add(Cause.SAVE_COMPLETE, label, serial, done, withStatus(SaveStatus.FEDERATE_SAVING));
    Predicate<Member> owing = saving::awaitsStateOf;
    add(Cause.SAVE_STATE, label, serial, those(owing.negate()), those(owing));
  }

  private void admission() {
    Predicate<Member> awaited = timekeeper.awaitedForAdmission()::contains;
    Predicate<Member> held = member -> timekeeper.awaitsAdmission(member) || waitsForTime(member);
    add(Cause.ADMISSION, "", 0, those(held.and(awaited.negate())), those(awaited));
  }

  /** A regulator that waits itself is no culprit: its bound rises once the others' have. */
  private void time() {
    federation.members().stream()
        .filter(member -> timekeeper.cap(member) != null && !waitsForTime(member))
        .sorted(Comparator.comparing(this::cap))
        .limit(MOST)
        .forEach(
            culprit -> {
              Bound cap = cap(culprit);
              List<Integer> waiters = those(member -> stops(cap, member));
              if (!waiters.isEmpty()) {
                add(Cause.BOUND, cap.time().toString(), 0, waiters, List.of(culprit.id()));
              }
            });
  }

  private void points() {
    parts.points().pending().stream()
        .filter(point -> point.waiting().size() < point.members().size())
        .limit(MOST)
        .forEach(
            point ->
                add(
                    Cause.POINT,
                    point.label(),
                    parts.points().serial(point),
                    achievers(point),
                    point.waiting()));
  }

  private void ownership() {
    Map<Dispute, Transfer.State> examples = new LinkedHashMap<>();
    Map<Dispute, Integer> counts = new LinkedHashMap<>();
    parts
        .ownership()
        .contested()
        .forEach(
            transfer -> {
              Member owner = instanceOf(transfer).owner(transfer.position());
              Dispute dispute = disputeOf(transfer, Objects.requireNonNull(owner));
              if (examples.size() < MOST || examples.containsKey(dispute)) {
                examples.putIfAbsent(dispute, transfer);
                counts.merge(dispute, 1, Integer::sum);
              }
            });
    examples.forEach(
        (dispute, example) ->
            found.add(
                new Wait(
                    dispute.cause(),
                    attributeOf(example),
                    example.takers().isEmpty() ? example.call() : example.takers().get(0).call(),
                    counts.getOrDefault(dispute, 1) - 1,
                    dispute.waiters(),
                    dispute.culprits())));
  }

  private Dispute disputeOf(Transfer.State transfer, Member owner) {
    List<Integer> takers = transfer.takers().stream().map(Transfer.Taker::federate).toList();
    if (takers.isEmpty() && transfer.phase() == Transfer.Phase.SEEKING) {
      List<Integer> offered =
          transfer.offeredTo().stream().filter(id -> federation.member(id) != null).toList();
      return new Dispute(Cause.TAKER, List.of(owner.id()), offered);
    }
    Cause cause = transfer.phase() == Transfer.Phase.SETTLED ? Cause.RELEASE : Cause.CONFIRMATION;
    return new Dispute(cause, takers, List.of(owner.id()));
  }

  private String attributeOf(Transfer.State transfer) {
    Instance instance = instanceOf(transfer);
    String attribute = instance.registeredClass().attributes().get(transfer.position()).name();
    return Limits.quote(attribute) + " of " + Limits.quote(instance.name());
  }

  private Instance instanceOf(Transfer.State transfer) {
    return Objects.requireNonNull(parts.instances().get(transfer.instance()));
  }

  private static List<Integer> achievers(Point point) {
    return point.members().stream().filter(id -> !point.waiting().contains(id)).toList();
  }

  private boolean stops(Bound cap, Member member) {
    Bound need = timekeeper.clock(member).need();
    return need != null && !federation.timeType().reaches(cap, need.time(), need.strict());
  }

  private Bound cap(Member regulator) {
    return Objects.requireNonNull(timekeeper.cap(regulator));
  }

  private boolean waitsForTime(Member member) {
    return timekeeper.clock(member).need() != null;
  }

  private boolean toldToSave(Member member) {
    return parts.saving().status(member) != SaveStatus.NO_SAVE_IN_PROGRESS;
  }

  private List<Integer> withStatus(SaveStatus status) {
    return those(member -> parts.saving().status(member) == status);
  }

  private List<Integer> those(Predicate<Member> test) {
    return federation.members().stream().filter(test).map(Member::id).toList();
  }

  private void add(
      Cause cause, String subject, long serial, List<Integer> waiters, List<Integer> culprits) {
    if (!culprits.isEmpty()) {
      found.add(new Wait(cause, subject, serial, 0, waiters, List.copyOf(culprits)));
    }
  }
}
