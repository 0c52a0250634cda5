package org.tactus.plus.rollback;

/** The running form of {@link RollbackStatistics}, which documents each field. */
final class Counters {
  long processed;
  long committed;
  long rolledBack;
  long rollbacks;
  long cascades;
  long maxDepth;
  long retractions;
  long checkpoints;
  long checkpointBytes;
  long peakBytes;
  long replayed;
  long reused;
  long skipped;
  long held;
  long gvtRounds;

  RollbackStatistics snapshot() {
    return new RollbackStatistics(
        processed,
        committed,
        rolledBack,
        rollbacks,
        cascades,
        maxDepth,
        retractions,
        checkpoints,
        checkpointBytes,
        peakBytes,
        replayed,
        reused,
        skipped,
        held,
        gvtRounds);
  }
}
