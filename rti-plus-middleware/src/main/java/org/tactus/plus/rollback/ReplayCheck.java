package org.tactus.plus.rollback;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The check mode. Each step is run, undone and run again. If the two runs differ, the fields that
 * the undoing did not bring back are the ones missing from the state.
 */
final class ReplayCheck {
  private final Object federate;
  private final Step step;
  private final Fingerprint before;
  private @Nullable Fingerprint after;
  private List<String> notRestored = List.of();

  /** Starts the check of a step that is about to run. */
  ReplayCheck(Object federate, Step step) throws RTIinternalError {
    this.federate = federate;
    this.step = step;
    this.before = new Fingerprint(federate);
  }

  boolean hasRun() {
    return after != null;
  }

  void ran() throws RTIinternalError {
    after = new Fingerprint(federate);
  }

  void restored() throws RTIinternalError {
    notRestored = before.differences(new Fingerprint(federate));
  }

  /** A field that is not restored does no harm if the step overwrites it before reading it. */
  void ranAgain() throws RTIinternalError {
    List<String> different = Objects.requireNonNull(after).differences(new Fingerprint(federate));
    if (!different.isEmpty()) {
      List<String> culprits = notRestored.stream().filter(different::contains).toList();
      notRestored = culprits.isEmpty() ? notRestored : culprits;
      throw new RTIinternalError(
          "When the grant of time "
              + step.time
              + " was replayed, the federate ended with other values in "
              + String.join(", ", different)
              + ". "
              + advice());
    }
  }

  String advice() {
    return notRestored.isEmpty()
        ? "All its fields were restored, so it depends on something else, such as a static field,"
            + " a transient field or the clock"
        : "Missing from the state of "
            + federate.getClass().getName()
            + ": "
            + String.join(", ", notRestored)
            + ". Capture each, or mark it transient if events do not depend on it";
  }
}
