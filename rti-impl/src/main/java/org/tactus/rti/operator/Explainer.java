package org.tactus.rti.operator;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.StatusMessages.Cause;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Vitals;
import org.tactus.rti.wire.StatusMessages.Wait;

/** Puts a federation's waits into words: who waits, what each culprit is doing, and the cure. */
final class Explainer {
  /** A federate that has stayed away for less is taken to be at work. */
  static final long LONG_NS = TimeUnit.SECONDS.toNanos(1);

  private final FederationStatus federation;
  private final String designator;
  private final Map<Integer, FederateStatus> byHandle;

  Explainer(FederationStatus federation, String designator) {
    this.designator = designator;
    this.federation = federation;
    byHandle = federation.federates().stream().collect(toMap(FederateStatus::handle, each -> each));
  }

  Stall explain(Wait wait, boolean stuck) {
    List<FederateStatus> culprits = wait.culprits().stream().map(this::federate).toList();
    List<String> sentences = new ArrayList<>(List.of(opening(wait)));
    for (FederateStatus culprit : culprits.stream().limit(Words.MOST_LISTED).toList()) {
      sentences.add(
          "%s %s and %s.".formatted(name(culprit), fault(wait, culprit), conduct(culprit)));
      ownWait(wait, culprit, sentences);
    }
    if (culprits.size() > Words.MOST_LISTED) {
      sentences.add("So it is with " + (culprits.size() - Words.MOST_LISTED) + " more.");
    } else if (culprits.isEmpty()) {
      sentences.add("No other federate both knows the instance and publishes the attribute.");
    }
    return new Stall(
        kindOf(wait.cause()),
        stuck,
        wait.waiters().stream().map(handle -> federate(handle).name()).toList(),
        culprits.stream().map(FederateStatus::name).toList(),
        Words.printable(String.join(" ", sentences)),
        cure(wait, culprits));
  }

  private static Stall.Kind kindOf(Cause cause) {
    return switch (cause) {
      case BACKLOG -> Stall.Kind.BACK_PRESSURE;
      case SAVE_TIME, SAVE_BEGIN, SAVE_COMPLETE, SAVE_STATE, RESTORE -> Stall.Kind.SAVE;
      case ADMISSION, BOUND -> Stall.Kind.TIME;
      case POINT -> Stall.Kind.SYNCHRONIZATION;
      case RELEASE, CONFIRMATION, TAKER -> Stall.Kind.OWNERSHIP;
    };
  }

  private String opening(Wait wait) {
    if (wait.cause() == Cause.BOUND) {
      List<String> clauses = new ArrayList<>();
      for (int handle : wait.waiters()) {
        FederateStatus waiter = federate(handle);
        clauses.add(name(waiter) + (clauses.isEmpty() ? " waits for " : " for ") + goal(waiter));
      }
      return Words.list(clauses) + ".";
    }
    String who = wait.waiters().isEmpty() ? "The federation" : names(wait.waiters());
    return who + (wait.waiters().size() > 1 ? " wait " : " waits ") + purpose(wait) + ".";
  }

  private static String goal(FederateStatus waiter) {
    String time = waiter.clock().request().orElse(waiter.clock().time());
    return Words.isFinal(time) ? "its next message" : "time " + Words.time(time);
  }

  private static String purpose(Wait wait) {
    String label = Limits.quote(wait.subject());
    String attributes =
        wait.subject()
            + (wait.more() == 0 ? "" : " and " + Words.count(wait.more(), "other attribute"));
    return switch (wait.cause()) {
      case BACKLOG -> "to send";
      case SAVE_TIME, SAVE_BEGIN, SAVE_COMPLETE, SAVE_STATE -> "for the save " + label;
      case RESTORE -> "for the restore of " + label;
      case ADMISSION -> "for a new time regulator to be admitted";
      case BOUND -> "for time";
      case POINT -> "at the synchronization point " + label;
      case RELEASE, CONFIRMATION -> "to acquire " + attributes;
      case TAKER -> "to divest " + attributes;
    };
  }

  private static String fault(Wait wait, FederateStatus culprit) {
    return switch (wait.cause()) {
      case BACKLOG -> {
        long queued = culprit.vitals().map(Vitals::queuedBytes).orElse(0L);
        yield "has %s of messages unread"
            .formatted(Words.size(culprit.traffic().backlogBytes() + queued));
      }
      case SAVE_TIME ->
          "is at time %s, has not advanced to where it can be told to save"
              .formatted(Words.time(culprit.clock().time()));
      case SAVE_BEGIN -> "has not begun to save";
      case SAVE_COMPLETE -> "has not completed its save";
      case SAVE_STATE -> "has not handed in its state";
      case RESTORE -> "has not completed its restore";
      case ADMISSION -> "has not said how far its time is";
      case BOUND ->
          "holds %s at %s (lookahead %s)"
              .formatted(
                  wait.waiters().size() > 1 ? "them" : "it",
                  Words.time(wait.subject()),
                  Words.time(culprit.clock().lookahead().orElse("0")));
      case POINT -> "has not achieved it";
      case RELEASE -> "is the owner, has not answered the request to release";
      case CONFIRMATION -> "is the owner, has not confirmed its divestiture";
      case TAKER -> "has not taken up the offer";
    };
  }

  private String conduct(FederateStatus culprit) {
    Vitals vitals = culprit.vitals().orElse(null);
    String idle = Words.duration(culprit.idleNs());
    if (vitals == null) {
      return isHeldBack(culprit)
          ? "cannot be heard, as it is held back"
          : "does not answer; the executive has seen no call from it for " + idle;
    } else if (vitals.callbackNs() >= LONG_NS) {
      return "has been in one callback for " + Words.duration(vitals.callbackNs());
    }
    String calling =
        culprit.idleNs() >= LONG_NS
            ? "has not called the RTI for " + idle
            : "last called the RTI " + idle + " ago";
    return vitals.callbacksEnabled() ? calling : calling + ", with its callbacks disabled";
  }

  /** Says if the culprit is itself waiting, and if that leads back to those who wait for it. */
  private void ownWait(Wait wait, FederateStatus culprit, List<String> sentences) {
    waitsOf(culprit.handle()).stream()
        .filter(own -> !own.equals(wait))
        .findFirst()
        .ifPresent(
            own ->
                sentences.add(
                    "%s itself waits %s%s."
                        .formatted(
                            name(culprit),
                            purpose(own),
                            own.culprits().isEmpty() ? "" : ", on " + names(own.culprits()))));
    if (sentences.stream().noneMatch(each -> each.startsWith("They wait"))
        && isCircular(wait, culprit)) {
      sentences.add(
          "They wait for each other, so this is a deadlock unless one goes on meanwhile.");
    }
  }

  private boolean isCircular(Wait wait, FederateStatus culprit) {
    Set<Wait> followed = new HashSet<>(Set.of(wait));
    Deque<Integer> open = new ArrayDeque<>(List.of(culprit.handle()));
    while (!open.isEmpty()) {
      for (Wait next : waitsOf(open.remove())) {
        if (followed.add(next)) {
          if (next.culprits().stream().anyMatch(wait.waiters()::contains)) {
            return true;
          }
          open.addAll(next.culprits());
        }
      }
    }
    return false;
  }

  private String cure(Wait wait, List<FederateStatus> culprits) {
    if (culprits.isEmpty()) {
      return "Have another federate subscribe to and publish it, or cancel the divestiture.";
    }
    FederateStatus first = culprits.get(0);
    String who = names(wait.culprits());
    String remedy =
        switch (wait.cause()) {
          case BACKLOG ->
              who + " must evoke its callbacks, advance its time, or subscribe to less.";
          case SAVE_TIME -> who + " must request a time advance, to the save's time if it has one.";
          case SAVE_BEGIN ->
              who
                  + " must take the callback initiateFederateSave and call federateSaveBegun, or any federate may call abortFederationSave.";
          case SAVE_COMPLETE ->
              who
                  + " must call federateSaveComplete or federateSaveNotComplete, or any federate may call abortFederationSave.";
          case SAVE_STATE, ADMISSION ->
              "The RTI answers for " + who + " as soon as it can read its link.";
          case RESTORE ->
              who
                  + " must call federateRestoreComplete or federateRestoreNotComplete, or any federate may call abortFederationRestore.";
          case BOUND ->
              first.vitals().map(Vitals::advancing).orElse(false)
                  ? who
                      + " must take the callbacks of its last advance request, and then ask for more time."
                  : who
                      + " must request a time advance, raise its lookahead, or disable time regulation.";
          case POINT -> who + " must call synchronizationPointAchieved.";
          case RELEASE ->
              who
                  + " must call attributeOwnershipDivestitureIfWanted or attributeOwnershipReleaseDenied, or the acquisition can be cancelled.";
          case CONFIRMATION ->
              who
                  + " must call confirmDivestiture or cancelNegotiatedAttributeOwnershipDivestiture.";
          case TAKER ->
              who
                  + " may call attributeOwnershipAcquisition, or the owner may cancel or divest unconditionally.";
        };
    return culprits.stream()
        .filter(culprit -> wait.cause() != Cause.TAKER && seemsDead(culprit))
        .findFirst()
        .map(culprit -> remedy + " " + lastResort(culprit))
        .orElse(remedy);
  }

  private boolean seemsDead(FederateStatus culprit) {
    return !isHeldBack(culprit)
        && culprit
            .vitals()
            .map(v -> Math.max(culprit.idleNs(), v.callbackNs()) >= LONG_NS)
            .orElse(true);
  }

  private String lastResort(FederateStatus culprit) {
    String hint =
        culprit.vitals().isEmpty()
            ? "The process of %s is stopped, in a debugger or cut off."
            : "A thread dump (jstack) of %s shows where it is.";
    return hint.formatted(name(culprit))
        + " If it will not go on: "
        + Words.resignCommand(designator, federation.name(), culprit.name());
  }

  private boolean isHeldBack(FederateStatus federate) {
    return waitsOf(federate.handle()).stream().anyMatch(wait -> wait.cause() == Cause.BACKLOG);
  }

  private List<Wait> waitsOf(int handle) {
    return federation.waits().stream().filter(wait -> wait.waiters().contains(handle)).toList();
  }

  private String names(List<Integer> handles) {
    return Words.list(handles.stream().map(handle -> name(federate(handle))).toList());
  }

  private static String name(FederateStatus federate) {
    return Words.name(federate.name());
  }

  private FederateStatus federate(int handle) {
    return Objects.requireNonNull(byHandle.get(handle));
  }
}
