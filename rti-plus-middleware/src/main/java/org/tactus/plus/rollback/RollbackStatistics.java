package org.tactus.plus.rollback;

/**
 * What optimism has cost and gained. An event is a timestamped message given to the federate, or a
 * grant that came with none.
 *
 * @param processed events given to the federate, not counting replays
 * @param committed events that became final
 * @param rolledBack events that were undone
 * @param rollbacks how often the federate was set back
 * @param cascades the rollbacks that another federate's retraction caused
 * @param maxDepth the most events undone by one rollback
 * @param retractions messages that the manager retracted
 * @param checkpoints states saved
 * @param checkpointBytes their total size, estimated from samples where the federate copies
 * @param peakBytes the most that was kept for rollback at one time, as the budget counts it
 * @param replayed events run again to coast forward, or by the check mode
 * @param reused messages that lazy cancellation did not have to send again
 * @param skipped events that lazy re-evaluation did not have to run again
 * @param held calls that waited until their grant was final
 * @param gvtRounds next-message requests made of the RTI
 */
public record RollbackStatistics(
    long processed,
    long committed,
    long rolledBack,
    long rollbacks,
    long cascades,
    long maxDepth,
    long retractions,
    long checkpoints,
    long checkpointBytes,
    long peakBytes,
    long replayed,
    long reused,
    long skipped,
    long held,
    long gvtRounds) {}
