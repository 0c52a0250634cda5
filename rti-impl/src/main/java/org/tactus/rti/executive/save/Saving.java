package org.tactus.rti.executive.save;

import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.SaveNotInProgress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactus.rti.executive.federation.Federation;
import org.tactus.rti.executive.federation.Member;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.SaveMessages.Capture;
import org.tactus.rti.wire.SaveMessages.InitiateSave;
import org.tactus.rti.wire.SaveMessages.Progress;
import org.tactus.rti.wire.SaveMessages.RequestSave;
import org.tactus.rti.wire.SaveMessages.SaveEnded;
import org.tactus.rti.wire.SaveMessages.SaveReport;
import org.tactus.rti.wire.SaveMessages.SaveScheduled;
import org.tactus.rti.wire.SaveMessages.SaveState;
import org.tactus.rti.wire.SaveMessages.StatePart;

/** 4.16 to 4.23: takes a federation through one save at a time. */
public final class Saving {
  private static final Logger LOG = System.getLogger(Saving.class.getName());

  /** One save, from its request to its result. */
  private static final class Round {
    final int number;
    final RequestSave request;
    final Member requester;
    final Set<Member> atSaveTime = new HashSet<>();
    final Map<Member, SaveStatus> told = new LinkedHashMap<>();
    final Map<Member, ByteArrayOutputStream> states = new LinkedHashMap<>();
    final Set<Member> captured = new HashSet<>();

    Round(int number, RequestSave request, Member requester) {
      this.number = number;
      this.request = request;
      this.requester = requester;
    }
  }

  private final Saveable execution;
  private final SaveStore store;
  private int lastRound;
  private @Nullable Round round;
  private @Nullable RequestSave lastSaved;

  public Saving(Saveable execution, SaveStore store) {
    this.execution = execution;
    this.store = store;
  }

  /** Whether any member has been told to save. */
  public boolean inProgress() {
    return round != null && !round.told.isEmpty();
  }

  /** Tells the current save from an earlier one with the same label. */
  public int serial() {
    return lastRound;
  }

  /** The save that is scheduled or under way, if any. */
  public @Nullable RequestSave current() {
    return round == null ? null : round.request;
  }

  /** The last save that succeeded, if any. */
  public @Nullable RequestSave lastSaved() {
    return lastSaved;
  }

  public SaveStatus status(Member member) {
    return round == null
        ? SaveStatus.NO_SAVE_IN_PROGRESS
        : round.told.getOrDefault(member, SaveStatus.NO_SAVE_IN_PROGRESS);
  }

  /** Whether the member's local component has been asked for its state, and still owes some. */
  public boolean awaitsStateOf(Member member) {
    return round != null && round.states.containsKey(member) && !round.captured.contains(member);
  }

  /** Replaces any save that is only scheduled. */
  public void request(Member caller, RequestSave request) throws RTIinternalError {
    Limits.name("save label", request.label());
    round = new Round(++lastRound, request, caller);
    schedule(Optional.of(request));
    advance();
  }

  public void abort() throws SaveNotInProgress {
    if (!inProgress()) {
      throw new SaveNotInProgress("No federate has been told to save, so there is none to abort");
    }
    end(Optional.of(SaveFailureReason.SAVE_ABORTED));
  }

  public void query(Member caller) {
    Federation federation = execution.federation();
    List<SaveState> states =
        federation.members().stream().map(each -> new SaveState(each.id(), status(each))).toList();
    federation.tell(caller, new SaveReport(states));
  }

  public void joined(Member member) {
    if (round != null) {
      execution
          .federation()
          .tell(member, new SaveScheduled(round.number, Optional.of(round.request)));
    }
  }

  /** To be called once the member is out of the federation. */
  public void resigned() {
    if (inProgress()) {
      end(Optional.of(SaveFailureReason.FEDERATE_RESIGNED_DURING_SAVE));
    } else if (execution.federation().members().isEmpty()) {
      round = null;
    }
  }

  /** A restore has replaced the federation that a save was scheduled for. */
  public void restored() {
    round = null;
  }

  public void progress(Member member, Progress progress) {
    Round current = round;
    if (current == null || current.number != progress.round()) {
      return;
    }
    switch (progress.stage()) {
      case AT_SAVE_TIME -> current.atSaveTime.add(member);
      case PAST_SAVE_TIME -> end(Optional.of(SaveFailureReason.SAVE_TIME_CANNOT_BE_HONORED));
      case SAVE_BEGUN -> current.told.replace(member, SaveStatus.FEDERATE_SAVING);
      case SAVE_COMPLETE ->
          current.told.replace(member, SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE);
      default -> end(Optional.of(SaveFailureReason.FEDERATE_REPORTED_FAILURE_DURING_SAVE));
    }
  }

  public void part(Member member, StatePart part) {
    Round current = round;
    ByteArrayOutputStream state =
        current == null || current.number != part.round() ? null : current.states.get(member);
    if (current != null && state != null) {
      state.writeBytes(part.bytes());
      if (part.last()) {
        current.captured.add(member);
      }
    }
  }

  /** Takes the next step, if it is due. */
  public void advance() {
    Round current = round;
    if (current == null) {
      return;
    }
    List<Member> members = execution.federation().members();
    if (current.told.size() < members.size()) {
      initiate(current, members);
    } else if (current.captured.size() == members.size()) {
      end(store(current));
    } else if (current.states.isEmpty()
        && execution.timekeeper().awaitedForAdmission().isEmpty()
        && current.told.values().stream()
            .allMatch(status -> status == SaveStatus.FEDERATE_WAITING_FOR_FEDERATION_TO_SAVE)) {
      members.forEach(member -> current.states.put(member, new ByteArrayOutputStream()));
      execution.federation().tellAll(new Capture(current.number));
    }
  }

  /**
   * 4.16: a constrained member is told once it has stopped for the save. The others are told at
   * once or, if the save has a time, when all those have stopped.
   */
  private void initiate(Round current, List<Member> members) {
    Predicate<Member> constrained = member -> execution.timekeeper().clock(member).constrained();
    boolean othersAreDue =
        current.request.time().isEmpty()
            || members.stream().filter(constrained).allMatch(current.atSaveTime::contains);
    InitiateSave notice =
        new InitiateSave(current.number, current.request.label(), current.request.time());
    for (Member member : members) {
      if ((constrained.test(member) ? current.atSaveTime.contains(member) : othersAreDue)
          && current.told.putIfAbsent(member, SaveStatus.FEDERATE_INSTRUCTED_TO_SAVE) == null) {
        execution.federation().tell(member, notice);
      }
    }
  }

  private Optional<SaveFailureReason> store(Round current) {
    Federation federation = execution.federation();
    String label = current.request.label();
    try {
      List<SaveFile.Share> shares = new ArrayList<>();
      current.states.forEach(
          (member, state) ->
              shares.add(
                  new SaveFile.Share(
                      member.id(), member.name(), member.type(), state.toByteArray())));
      SaveFile file =
          new SaveFile(
              federation.name(),
              label,
              federation.model().fingerprint(),
              federation.timeType().name(),
              shares,
              execution.capture());
      store.write(federation.name(), label, file.encode());
      lastSaved = current.request;
      return Optional.empty();
    } catch (IOException | ArithmeticException e) {
      LOG.log(
          Level.WARNING,
          () ->
              "The save %s of %s failed, and any earlier one is kept: %s"
                  .formatted(Limits.quote(label), Limits.quote(federation.name()), e));
      return Optional.of(SaveFailureReason.RTI_UNABLE_TO_SAVE);
    }
  }

  private void end(Optional<SaveFailureReason> failure) {
    Round ended = Objects.requireNonNull(round);
    round = null;
    schedule(Optional.empty());
    for (Member member : execution.federation().members()) {
      execution.federation().tell(member, new SaveEnded(failure, member == ended.requester));
    }
  }

  private void schedule(Optional<RequestSave> save) {
    execution.federation().tellAll(new SaveScheduled(lastRound, save));
    execution.timekeeper().tellEveryone(save.flatMap(RequestSave::time).isPresent());
  }
}
