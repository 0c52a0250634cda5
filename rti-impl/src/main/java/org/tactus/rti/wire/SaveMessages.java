package org.tactus.rti.wire;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.RestoreStatus;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.SaveStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The rare messages of save and restore. A round's number keeps late answers out of the next. */
@SuppressWarnings("ArrayRecordComponent")
public final class SaveMessages {
  private static final int PART_LENGTH = 4 << 20;

  private SaveMessages() {}

  /** Cuts a federate's state into messages. */
  public static List<StatePart> parts(int round, byte[] state) {
    List<StatePart> parts = new ArrayList<>();
    for (int from = 0; from < state.length; from += PART_LENGTH) {
      int to = Math.min(state.length, from + PART_LENGTH);
      parts.add(new StatePart(round, Arrays.copyOfRange(state, from, to), to == state.length));
    }
    return parts;
  }

  public record RequestSave(String label, Optional<LogicalTime<?, ?>> time) {}

  /**
   * Names the save that constrained federates have to stop for, or with none, lifts that. They stop
   * at its time or, if it has none, in their next advance.
   */
  public record SaveScheduled(int round, Optional<RequestSave> save) {}

  public record InitiateSave(int round, String label, Optional<LogicalTime<?, ?>> time) {}

  /** How far a federate has come. */
  public enum Stage {
    AT_SAVE_TIME,
    PAST_SAVE_TIME,
    SAVE_BEGUN,
    SAVE_COMPLETE,
    SAVE_FAILED,
    RESTORE_COMPLETE,
    RESTORE_FAILED,
    RESUMED
  }

  public record Progress(int round, Stage stage) {}

  /** All have saved, so nothing is in transit: asks for the local RTI component's state. */
  public record Capture(int round) {}

  /** A piece of a local RTI component's state. It goes both ways. */
  public record StatePart(int round, byte[] bytes, boolean last) {}

  /** The requester hears of a failure even if it was never told to save. */
  public record SaveEnded(Optional<SaveFailureReason> failure, boolean requester) {}

  public record AbortSave() {}

  public record QuerySave() {}

  public record SaveState(int federate, SaveStatus status) {}

  public record SaveReport(List<SaveState> states) {}

  public record RequestRestore(String label) {}

  public record RestoreAnswer(String label, boolean accepted) {}

  public record RestoreBegun() {}

  /** Follows the parts of the state that the federate is to take. */
  public record InitiateRestore(int round, String label, String name, int federate) {}

  public record RestoreEnded(Optional<RestoreFailureReason> failure) {}

  public record AbortRestore() {}

  public record QueryRestore() {}

  /** {@code after} is 0 outside a restore. */
  public record RestoreState(int before, int after, RestoreStatus status) {}

  public record RestoreReport(List<RestoreState> states) {}
}
