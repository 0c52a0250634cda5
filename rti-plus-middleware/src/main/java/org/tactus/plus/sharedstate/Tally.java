package org.tactus.plus.sharedstate;

/** The running counts behind {@link SharedStateCounters}. */
final class Tally {
  long reads;
  long requestsSent;
  long failedReads;
  long mutualReads;
  long writes;
  long answersSent;
  long pushesSent;

  SharedStateCounters snapshot(long pushedVariables, long historySize, long futureSize) {
    return new SharedStateCounters(
        reads,
        requestsSent,
        failedReads,
        mutualReads,
        writes,
        answersSent,
        pushesSent,
        pushedVariables,
        historySize,
        futureSize);
  }
}
