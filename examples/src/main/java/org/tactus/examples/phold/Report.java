package org.tactus.examples.phold;

import java.util.stream.Stream;

/**
 * What a federate tells its launcher of one run.
 *
 * @param elapsedNs from the first request to the last grant, which is final
 * @param rolledBack the events that it undid
 */
record Report(Outcome outcome, long elapsedNs, long rolledBack) {
  /** Reads what {@link #toString} wrote. */
  static Report parse(String text) {
    long[] n = Stream.of(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    return new Report(new Outcome(n[0], n[1]), n[2], n[3]);
  }

  @Override
  public String toString() {
    return outcome.events() + " " + outcome.digest() + " " + elapsedNs + " " + rolledBack;
  }
}
