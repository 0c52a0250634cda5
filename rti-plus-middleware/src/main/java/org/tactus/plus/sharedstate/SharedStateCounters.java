package org.tactus.plus.sharedstate;

/**
 * What a federate's wrapper has done since it joined. Reads and writes count instance attributes.
 *
 * @param reads reads asked for
 * @param requestsSent reads that sent a request to the owner
 * @param failedReads reads that ended in an error
 * @param mutualReads reads that were answered to break a cycle of reads at one time
 * @param writes writes made
 * @param answersSent other federates' requests answered
 * @param pushesSent messages that carried writes or the owner's progress to its readers
 * @param pushedVariables instance attributes that are pushed to this federate now
 * @param historySize values in the history lists now
 * @param futureSize values in the future lists now
 */
public record SharedStateCounters(
    long reads,
    long requestsSent,
    long failedReads,
    long mutualReads,
    long writes,
    long answersSent,
    long pushesSent,
    long pushedVariables,
    long historySize,
    long futureSize) {

  /** The counters of a federate that shares nothing. */
  public static final SharedStateCounters NONE =
      new SharedStateCounters(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
}
