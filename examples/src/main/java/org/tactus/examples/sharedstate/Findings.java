package org.tactus.examples.sharedstate;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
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
  private final List<ReadMode> modes;
  private final int writes;
  private final Map<Trial, List<Trial.Result>> results = new HashMap<>();

  Findings(List<ReadMode> modes, int writes) {
    this.modes = modes;
    this.writes = writes;
  }

  void add(Trial trial, Trial.Result result) {
    results.computeIfAbsent(trial, key -> new ArrayList<>()).add(result);
  }

  List<ReadMode> modes() {
    return modes;
  }

  Trial.Result median(ReadMode mode, int lookahead, int readPeriod) {
    List<Trial.Result> sorted =
        results.getOrDefault(new Trial(mode, lookahead, readPeriod, writes), List.of()).stream()
            .sorted(Comparator.comparingLong(Trial.Result::nanoseconds))
            .toList();
    return sorted.get(sorted.size() / 2);
  }

  Stream<Trial.Result> all() {
    return results.values().stream().flatMap(List::stream);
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
