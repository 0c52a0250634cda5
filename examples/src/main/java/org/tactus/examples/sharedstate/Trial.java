package org.tactus.examples.sharedstate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tactus.plus.sharedstate.ReadMode;

/**
 * One timed lap of a run of the experiment. The owner writes every 100 time units.
 *
 * @param readPeriod the time between reads: 100 times the ratio
 * @param lap its place in its run, from 0
 */
record Trial(ReadMode mode, int lookahead, int readPeriod, int lap, int writes) {
  static final int WRITE_PERIOD = 100;
  static final int WRITES_PER_LAP = 500;
  static final List<Integer> LOOKAHEADS = List.of(10, 100, 1000);
  static final List<Integer> READ_PERIODS = List.of(10, 20, 50, 100, 200, 500, 1000);

  /** What the reader measured. */
  record Result(long nanoseconds, long reads, long requests, long wrongValues) {
    static Result parse(String text) {
      long[] fields = Arrays.stream(text.split(" ", -1)).mapToLong(Long::parseLong).toArray();
      return new Result(fields[0], fields[1], fields[2], fields[3]);
    }

    String format() {
      return nanoseconds + " " + reads + " " + requests + " " + wrongValues;
    }

    Result plus(Result other) {
      return new Result(
          nanoseconds + other.nanoseconds,
          reads + other.reads,
          requests + other.requests,
          wrongValues + other.wrongValues);
    }

    double milliseconds() {
      return nanoseconds / 1e6;
    }
  }

  long duration() {
    return (long) writes * WRITE_PERIOD;
  }

  /** Runs that let the JVMs compile every mode's code before anything is timed. */
  static List<Trial> warmUp(List<ReadMode> modes, int writes) {
    return schedule(modes, Math.min(writes / 5, 2000), 1);
  }

  /** All 21 settings, one after another. */
  static List<Trial> schedule(List<ReadMode> modes, int writes, int repeats) {
    List<Trial> trials = new ArrayList<>();
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int lookahead : LOOKAHEADS) {
        for (int readPeriod : READ_PERIODS) {
          trials.addAll(laps(modes, lookahead, readPeriod, writes));
        }
      }
    }
    return trials;
  }

  /** One run of each mode. They take turns, so that a slow spell of the machine hits them alike. */
  private static List<Trial> laps(List<ReadMode> modes, int lookahead, int readPeriod, int writes) {
    List<Trial> trials = new ArrayList<>();
    List<ReadMode> turns = new ArrayList<>(modes);
    for (int lap = 0; lap * WRITES_PER_LAP < writes; lap++) {
      int length = Math.min(writes - lap * WRITES_PER_LAP, WRITES_PER_LAP);
      for (ReadMode mode : turns) {
        trials.add(new Trial(mode, lookahead, readPeriod, lap, length));
      }
      Collections.rotate(turns, 1);
    }
    return trials;
  }

  static String ratio(int readPeriod) {
    return BigDecimal.valueOf(readPeriod, 2).stripTrailingZeros().toPlainString();
  }
}
