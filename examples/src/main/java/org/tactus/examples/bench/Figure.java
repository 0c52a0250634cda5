package org.tactus.examples.bench;

import java.util.Arrays;

/**
 * The result of a run.
 *
 * @param value in the kind's unit; for a latency, the median
 * @param p99 a latency's 99th percentile, and NaN for a rate
 */
record Figure(double value, double p99) {
  static Figure ofRate(long operations, long elapsedNs) {
    return new Figure(operations * 1e9 / elapsedNs, Double.NaN);
  }

  static Figure ofLatencies(long[] samplesNs) {
    long[] sorted = samplesNs.clone();
    Arrays.sort(sorted);
    return new Figure(sorted[sorted.length / 2] / 1e3, sorted[(int) (sorted.length * 0.99)] / 1e3);
  }

  static Figure parse(String text) {
    String[] fields = text.split(" ", -1);
    return new Figure(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]));
  }

  boolean isLatency() {
    return !Double.isNaN(p99);
  }

  /** A latency in TCP round trips, or the operations done in the time of one. */
  double inUnitsOf(Figure tcp) {
    return isLatency() ? value / tcp.value : value * tcp.value / 1e6;
  }

  @Override
  public String toString() {
    return value + " " + p99;
  }
}
