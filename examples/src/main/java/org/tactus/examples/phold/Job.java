package org.tactus.examples.phold;

/** A job's arrival at a logical process. Ordered by time, and then by the job's number. */
public record Job(long time, int number, int process) implements Comparable<Job> {
  @Override
  public int compareTo(Job other) {
    return time != other.time
        ? Long.compare(time, other.time)
        : Integer.compare(number, other.number);
  }
}
