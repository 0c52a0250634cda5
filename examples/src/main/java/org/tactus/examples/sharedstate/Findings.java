package org.tactus.examples.sharedstate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.plus.sharedstate.ReadMode;

/** The median result of each setting and mode. */
final class Findings {
  private record Cell(ReadMode mode, int lookahead, int readPeriod) {}

  private final List<ReadMode> modes;

  /** For each cell, the results of each lap: one from every run. */
  private final Map<Cell, Map<Integer, List<Trial.Result>>> cells = new HashMap<>();

  Findings(List<ReadMode> modes) {
    this.modes = modes;
  }

  void add(Trial trial, Trial.Result result) {
    cells
        .computeIfAbsent(
            new Cell(trial.mode(), trial.lookahead(), trial.readPeriod()), key -> new HashMap<>())
        .computeIfAbsent(trial.lap(), key -> new ArrayList<>())
        .add(result);
  }

  List<ReadMode> modes() {
    return modes;
  }

  Trial.Result median(ReadMode mode, int lookahead, int readPeriod) {
    return median(cells.getOrDefault(new Cell(mode, lookahead, readPeriod), Map.of()));
  }

  /** Taken lap by lap, as one hiccup of the machine can last longer than a lap. */
  private static Trial.Result median(Map<Integer, List<Trial.Result>> laps) {
    return laps.values().stream().map(Findings::lap).reduce(Trial.Result::plus).orElseThrow();
  }

  /** The median time, with the most requests of any run, so that the median hides none. */
  private static Trial.Result lap(List<Trial.Result> runs) {
    Trial.Result middle =
        runs.stream()
            .sorted(Comparator.comparingLong(Trial.Result::nanoseconds))
            .toList()
            .get(runs.size() / 2);
    long requests = runs.stream().mapToLong(Trial.Result::requests).max().orElseThrow();
    return new Trial.Result(middle.nanoseconds(), middle.reads(), requests, middle.wrongValues());
  }

  /** The median of each setting and mode. */
  Stream<Trial.Result> medians() {
    return cells.values().stream().map(Findings::median);
  }

  /** Every lap of every run. */
  Stream<Trial.Result> all() {
    return cells.values().stream().flatMap(laps -> laps.values().stream()).flatMap(List::stream);
  }

  /** Prints how the modes that were run compare, over all settings. */
  void printComparisons(PrintWriter out) {
    compare(out, ReadMode.PULL_TSO, ReadMode.PULL_RO);
    compare(out, ReadMode.PULL_TSO, ReadMode.PUSH_RO);
    compare(out, ReadMode.ADAPTIVE, ReadMode.PULL_RO, ReadMode.PUSH_RO);
  }

  private void compare(PrintWriter out, ReadMode mode, ReadMode... rivals) {
    if (!modes.contains(mode) || !modes.containsAll(List.of(rivals))) {
      return;
    }
    DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
    for (int lookahead : Trial.LOOKAHEADS) {
      for (int period : Trial.READ_PERIODS) {
        double best =
            Stream.of(rivals)
                .mapToDouble(rival -> median(rival, lookahead, period).milliseconds())
                .min()
                .orElseThrow();
        factors.accept(median(mode, lookahead, period).milliseconds() / best);
      }
    }
    out.printf(
        Locale.ROOT,
        "%s takes %.2f to %.2f times as long as %s.%n",
        mode,
        factors.getMin(),
        factors.getMax(),
        rivals.length == 1 ? rivals[0] : "the better of " + rivals[0] + " and " + rivals[1]);
  }

  /** Prints a Markdown table: each mode's milliseconds, and the requests of pushRO. */
  void print(PrintWriter out) {
    boolean pushes = modes.contains(ReadMode.PUSH_RO);
    List<String> heads = new ArrayList<>(List.of("lookahead", "ratio", "reads"));
    modes.forEach(mode -> heads.add(mode + " ms"));
    if (pushes) {
      heads.add("pushRO requests");
    }
    printRow(out, heads, heads);
    printRow(out, heads, heads.stream().map(head -> "-".repeat(head.length() - 1) + ":").toList());
    for (int lookahead : Trial.LOOKAHEADS) {
      for (int period : Trial.READ_PERIODS) {
        List<Object> row =
            new ArrayList<>(
                List.of(
                    lookahead,
                    Trial.ratio(period),
                    median(modes.get(0), lookahead, period).reads()));
        modes.forEach(
            mode ->
                row.add(
                    String.format(
                        Locale.ROOT, "%.1f", median(mode, lookahead, period).milliseconds())));
        if (pushes) {
          row.add(median(ReadMode.PUSH_RO, lookahead, period).requests());
        }
        printRow(out, heads, row);
      }
    }
  }

  private static void printRow(PrintWriter out, List<String> heads, List<?> cells) {
    out.println(
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT, "%" + Math.max(heads.get(i).length(), 6) + "s", cells.get(i)))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
