package org.tactus.examples.phold;

import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The logical processes of one federate. Each has a hash of the jobs that it has handled, in order,
 * and draws its random numbers from that, so one event out of order changes all that follows.
 */
public final class Partition {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** The multiplier's inverse modulo 2^64, which makes a process's hash reversible. */
  private static final long INVERSE = 0xF1DE83E19937733DL;

  private final Parameters parameters;
  private final int index;
  private final long[] hashes;
  private final PriorityQueue<Job> pending;
  private long events;

  /** The partition at time 0, with its first jobs. */
  public Partition(Parameters parameters, int index) {
    this.parameters = parameters;
    this.index = index;
    this.hashes = new long[parameters.processes()];
    this.pending = new PriorityQueue<>();
    for (int i = 0; i < hashes.length * parameters.jobs(); i++) {
      int number = index * hashes.length * parameters.jobs() + i;
      pending.add(
          new Job(delay(chance(number)), number, index * hashes.length + i % hashes.length));
    }
  }

  /** A copy. */
  public Partition(Partition original) {
    this.parameters = original.parameters;
    this.index = original.index;
    this.hashes = original.hashes.clone();
    this.pending = new PriorityQueue<>(original.pending);
    this.events = original.events;
  }

  /** Takes a job if its process is here, and says whether it is. */
  public boolean accept(Job job) {
    return job.process() / hashes.length == index && pending.add(job);
  }

  /** The reverse of {@link #accept}. */
  public void withdraw(Job job) {
    pending.remove(job);
  }

  /** The job to handle next, if it is due by this time and before the end. */
  public @Nullable Job due(long now) {
    return nextTime() <= now && nextTime() < parameters.endTime() ? pending.peek() : null;
  }

  /** The time of the next job, or the end time if that comes first. */
  public long nextTime() {
    return pending.isEmpty()
        ? parameters.endTime()
        : Math.min(pending.element().time(), parameters.endTime());
  }

  /** Handles the next job, and returns its next hop for some partition to accept. */
  public Job handleNext() {
    Job job = pending.remove();
    int local = job.process() % hashes.length;
    hashes[local] = hashes[local] * MULTIPLIER + mark(job);
    events++;
    SplittableRandom chance = chance(work(hashes[local]));
    int federate = index;
    if (parameters.federates() > 1 && chance.nextInt(100) < parameters.remotePercent()) {
      federate = (index + 1 + chance.nextInt(parameters.federates() - 1)) % parameters.federates();
    }
    return new Job(
        job.time() + delay(chance),
        job.number(),
        federate * hashes.length + chance.nextInt(hashes.length));
  }

  /** The reverse of {@link #handleNext}, given the job that it handled. */
  public void unhandle(Job job) {
    int local = job.process() % hashes.length;
    hashes[local] = (hashes[local] - mark(job)) * INVERSE;
    events--;
    pending.add(job);
  }

  /** What has happened so far. */
  public Outcome outcome() {
    return new Outcome(
        events, LongStream.of(hashes).reduce(0, (sum, hash) -> sum * MULTIPLIER + hash));
  }

  private static long mark(Job job) {
    return job.time() * 1_000_003 + job.number();
  }

  /** The next hop depends on the result, so the compiler cannot leave the work out. */
  private long work(long start) {
    long value = start;
    for (int i = 0; i < parameters.work(); i++) {
      value = (value ^ (value >>> 31)) * MULTIPLIER + 1;
    }
    return value;
  }

  private SplittableRandom chance(long value) {
    return new SplittableRandom(value * 1_000_000_007 + parameters.seed());
  }

  /** At least 1, so that the jobs of one time are all known before any is handled. */
  private long delay(SplittableRandom chance) {
    double exponential = -StrictMath.log(1 - chance.nextDouble());
    return Math.max(1, parameters.lookahead() + (long) (parameters.meanDelay() * exponential));
  }
}
