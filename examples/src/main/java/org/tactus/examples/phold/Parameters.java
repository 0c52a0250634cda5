package org.tactus.examples.phold;

import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Everything that decides a run.
 *
 * @param processes the logical processes in each federate
 * @param jobs the jobs that start at each process
 * @param lookahead the fixed part of a hop's delay, which may be 0
 * @param meanDelay the mean of the exponential part
 * @param remotePercent the share of hops that go to another federate
 * @param work rounds of arithmetic for each event
 * @param endTime events at or after this time do not happen
 */
public record Parameters(
    long seed,
    int federates,
    int processes,
    int jobs,
    long lookahead,
    long meanDelay,
    int remotePercent,
    int work,
    long endTime) {
  /** Reads what {@link #toString} wrote. */
  public static Parameters parse(String text) {
    long[] n = Stream.of(text.split(",", -1)).mapToLong(Long::parseLong).toArray();
    return new Parameters(
        n[0], (int) n[1], (int) n[2], (int) n[3], n[4], n[5], (int) n[6], (int) n[7], n[8]);
  }

  /** One word, for a federate's command line. */
  @Override
  public String toString() {
    return LongStream.of(
            seed, federates, processes, jobs, lookahead, meanDelay, remotePercent, work, endTime)
        .mapToObj(Long::toString)
        .collect(Collectors.joining(","));
  }
}
