package org.tactus.rti.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tactus.rti.wire.Limits;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Vitals;

/** What may keep a federation standing though no federate waits for another. */
final class Hints {
  private Hints() {}

  /** For a federation that has no waits. */
  static List<String> of(FederationStatus federation) {
    List<String> hints = new ArrayList<>();
    federation.federates().stream()
        .flatMap(federate -> about(federate).stream())
        .limit(Words.MOST_LISTED)
        .forEach(hints::add);
    if (!federation.points().isEmpty()) {
      List<String> labels = federation.points().stream().map(Limits::quote).toList();
      hints.add(
          "No federate has called synchronizationPointAchieved for " + Words.list(labels) + ".");
    }
    return hints.stream().map(Words::printable).toList();
  }

  private static Optional<String> about(FederateStatus federate) {
    String name = Words.name(federate.name());
    Vitals vitals = federate.vitals().orElse(null);
    if (vitals == null) {
      return Optional.of(
          name + " does not answer: its process is stopped, in a debugger or cut off.");
    } else if (vitals.callbackNs() >= Explainer.LONG_NS) {
      return Optional.of(
          name + " has been in one callback for " + Words.duration(vitals.callbackNs()) + ".");
    } else if (vitals.callbacksEnabled() && federate.idleNs() < Explainer.LONG_NS) {
      return Optional.empty();
    }
    String cure =
        vitals.callbacksEnabled()
            ? "has not called the RTI for "
                + Words.duration(federate.idleNs())
                + "; it must evoke its callbacks."
            : "has disabled its callbacks; it must call enableCallbacks.";
    return owed(federate, vitals)
        .map(what -> "%s has %s to take, but %s".formatted(name, what, cure));
  }

  /** A constrained federate gets messages only while it advances, so those are not counted. */
  private static Optional<String> owed(FederateStatus federate, Vitals vitals) {
    if (vitals.advancing()) {
      return Optional.of("the callbacks of its advance request");
    }
    long due = vitals.notices() + (federate.clock().constrained() ? 0L : vitals.receiveOrder());
    return due == 0 ? Optional.empty() : Optional.of(Words.count(due, "callback"));
  }
}
