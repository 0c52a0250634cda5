package org.tactus.rti.executive.save;

import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreNotInProgress;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.SaveMessages;
import org.tactus.rti.wire.SaveMessages.InitiateRestore;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.RequestRestore;
import org.tactus.rti.wire.SaveMessages.RestoreAnswer;
import org.tactus.rti.wire.SaveMessages.RestoreBegun;
import org.tactus.rti.wire.SaveMessages.RestoreEnded;
import org.tactus.rti.wire.SaveMessages.RestoreReport;
import org.tactus.rti.wire.SaveMessages.RestoreState;
import org.tactus.rti.wire.SaveMessages.Stage;

/**
 * 4.24 to 4.32: takes a federation through one restore at a time. The running state stays until
 * every member has restored, so that a failure changes nothing.
 */
public final class Restoring {
  private static final Logger LOG = System.getLogger(Restoring.class.getName());

  private record Round(
      int number,
      String label,
      Map<Member, SaveFile.Share> roles,
      Runnable swap,
      Set<Member> complete) {}

  private final Saveable execution;
  private final SaveStore store;

  /** Links whose time reports may still be about the state from before a restore. */
  private final Set<Integer> stale = new HashSet<>();

  private int lastRound;
  private @Nullable Round round;

  public Restoring(Saveable execution, SaveStore store) {
    this.execution = execution;
    this.store = store;
  }

  public boolean inProgress() {
    return round != null;
  }

  /** Tells the current restore from an earlier one with the same label. */
  public int serial() {
    return lastRound;
  }

  /** The label of the save that is being restored, or empty. */
  public String label() {
    return round == null ? "" : round.label();
  }

  public boolean isStale(int link) {
    return !stale.isEmpty() && stale.contains(link);
  }

  public RestoreStatus status(Member member) {
    if (round == null) {
      return RestoreStatus.NO_RESTORE_IN_PROGRESS;
    }
    return round.complete().contains(member)
        ? RestoreStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_RESTORE
        : RestoreStatus.FEDERATE_RESTORING;
  }

  public void request(Member caller, RequestRestore request) throws RTIinternalError {
    Federation federation = execution.federation();
    String label = Limits.name("save label", request.label());
    Round started;
    try {
      started = prepare(label);
    } catch (IOException e) {
      LOG.log(
          Level.WARNING,
          () ->
              "The save %s of %s cannot be restored: %s"
                  .formatted(Limits.quote(label), Limits.quote(federation.name()), e.getMessage()));
      federation.tell(caller, new RestoreAnswer(label, false));
      return;
    }
    round = started;
    federation.tell(caller, new RestoreAnswer(label, true));
    federation.tellAll(new RestoreBegun());
    started
        .roles()
        .forEach(
            (member, role) -> {
              SaveMessages.parts(started.number(), role.state())
                  .forEach(part -> federation.tell(member, part));
              federation.tell(
                  member,
                  new InitiateRestore(started.number(), label, role.name(), role.federate()));
            });
  }

  public void abort() throws RestoreNotInProgress {
    if (round == null) {
      throw new RestoreNotInProgress("No restore is under way, so there is none to abort");
    }
    end(Optional.of(RestoreFailureReason.RESTORE_ABORTED));
  }

  public void query(Member caller) {
    List<RestoreState> states = new ArrayList<>();
    for (Member member : execution.federation().members()) {
      SaveFile.Share role = round == null ? null : round.roles().get(member);
      states.add(new RestoreState(member.id(), role == null ? 0 : role.federate(), status(member)));
    }
    execution.federation().tell(caller, new RestoreReport(states));
  }

  /** To be called once the member is out of the federation. */
  public void resigned(Member member) {
    stale.remove(member.link());
    if (round != null) {
      end(Optional.of(RestoreFailureReason.FEDERATE_RESIGNED_DURING_RESTORE));
    }
  }

  public void progress(Member member, Progress progress) {
    Round current = round;
    if (progress.stage() == Stage.RESUMED) {
      stale.remove(member.link());
    } else if (current == null || current.number() != progress.round()) {
      return;
    } else if (progress.stage() == Stage.RESTORE_FAILED) {
      end(Optional.of(RestoreFailureReason.FEDERATE_REPORTED_FAILURE_DURING_RESTORE));
    } else if (current.complete().add(member)
        && current.complete().size() == current.roles().size()) {
      current.roles().keySet().forEach(each -> stale.add(each.link()));
      current.swap().run();
      end(Optional.empty());
    }
  }

  private Round prepare(String label) throws IOException {
    Federation federation = execution.federation();
    if (round != null) {
      throw new IOException("another restore is under way");
    }
    SaveFile file = SaveFile.decode(store.read(federation.name(), label));
    if (!file.federation().equals(federation.name()) || !file.label().equals(label)) {
      throw new IOException(
          "it is the save "
              + Limits.quote(file.label())
              + " of "
              + Limits.quote(file.federation()));
    }
    if (!file.model().equals(federation.model().fingerprint())) {
      throw new IOException("it has another FDD; load the same modules in the same order");
    }
    if (!file.timeType().equals(federation.timeType().name())) {
      throw new IOException("its time type is " + Limits.quote(file.timeType()));
    }
    Map<Member, SaveFile.Share> roles = cast(file.shares(), federation.members());
    Map<Integer, Integer> links = new HashMap<>();
    roles.forEach((member, role) -> links.put(role.federate(), member.link()));
    try {
      Runnable swap = execution.prepare(file.executive(), links);
      return new Round(++lastRound, label, roles, swap, new HashSet<>());
    } catch (RuntimeException e) {
      throw new IOException("it is corrupt: " + e, e);
    }
  }

  /** Gives each member a saved federate of its type: its namesake, or else the first one left. */
  private static Map<Member, SaveFile.Share> cast(List<SaveFile.Share> shares, List<Member> members)
      throws IOException {
    Map<Member, SaveFile.Share> roles = new LinkedHashMap<>();
    List<SaveFile.Share> left = new ArrayList<>(shares);
    for (boolean byName : new boolean[] {true, false}) {
      for (Member member : members) {
        for (int i = 0; i < left.size() && !roles.containsKey(member); i++) {
          SaveFile.Share share = left.get(i);
          if (share.type().equals(member.type())
              && (!byName || share.name().equals(member.name()))) {
            roles.put(member, left.remove(i));
          }
        }
      }
    }
    if (!left.isEmpty() || roles.size() < members.size()) {
      throw new IOException(
          "it needs federates of the types %s, but %s are joined"
              .formatted(
                  census(shares.stream().map(SaveFile.Share::type)),
                  census(members.stream().map(Member::type))));
    }
    return roles;
  }

  private static Map<String, Long> census(Stream<String> types) {
    return types.collect(Collectors.groupingBy(Limits::quote, TreeMap::new, Collectors.counting()));
  }

  private void end(Optional<RestoreFailureReason> failure) {
    round = null;
    execution.federation().tellAll(new RestoreEnded(failure));
  }
}
