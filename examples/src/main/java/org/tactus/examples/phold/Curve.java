package org.tactus.examples.phold;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The rates of the sequential run and of each mode, for each set of parameters. */
final class Curve {
  private static final String ROW = "%10s %7s %11s %13s %11s %6s %12s%n";

  private record Sequential(List<Outcome> outcomes, long events, long elapsedNs) {}

  private record Series(Parameters point, Mode mode) {}

  private record Sample(double rate, double rolledBackPercent) {}

  private final Map<Parameters, Sequential> sequential = new HashMap<>();
  private final Map<Series, List<Sample>> samples = new HashMap<>();

  void runSequentially(Parameters point) {
    long startNs = System.nanoTime();
    List<Outcome> outcomes = SequentialPhold.run(point, job -> {});
    long events = outcomes.stream().mapToLong(Outcome::events).sum();
    sequential.put(point, new Sequential(outcomes, events, System.nanoTime() - startNs));
  }

  /** What the sequential run ended with. */
  List<Outcome> outcomes(Parameters point) {
    return reference(point).outcomes;
  }

  /** Adds a run, which took as long as its slowest federate. */
  void add(Parameters point, Mode mode, List<Report> reports) {
    long events = reference(point).events;
    long elapsedNs = reports.stream().mapToLong(Report::elapsedNs).max().orElseThrow();
    long rolledBack = reports.stream().mapToLong(Report::rolledBack).sum();
    samples
        .computeIfAbsent(new Series(point, mode), series -> new ArrayList<>())
        .add(new Sample(events * 1e9 / elapsedNs, 100.0 * rolledBack / Math.max(1, events)));
  }

  void print(List<Parameters> points, PrintWriter out) {
    out.println("Events committed in a second; the ratio is optimistic to conservative.");
    out.printf(
        ROW,
        "lookahead",
        "work",
        "sequential",
        "conservative",
        "optimistic",
        "ratio",
        "rolled back");
    for (Parameters point : points) {
      Sequential alone = reference(point);
      Optional<Double> conservative = median(point, Mode.CONSERVATIVE).map(Sample::rate);
      Optional<Sample> optimistic = median(point, Mode.OPTIMISTIC);
      out.printf(
          ROW,
          point.lookahead(),
          point.work(),
          cell("%.0f", Optional.of(alone.events * 1e9 / alone.elapsedNs)),
          cell("%.0f", conservative),
          cell("%.0f", optimistic.map(Sample::rate)),
          cell("%.2f", conservative.flatMap(rate -> optimistic.map(run -> run.rate / rate))),
          cell("%.0f%%", optimistic.map(Sample::rolledBackPercent)));
    }
  }

  private Sequential reference(Parameters point) {
    return Objects.requireNonNull(sequential.get(point));
  }

  private Optional<Sample> median(Parameters point, Mode mode) {
    List<Sample> runs = samples.getOrDefault(new Series(point, mode), List.of());
    return runs.stream()
        .sorted(Comparator.comparingDouble(Sample::rate))
        .skip(runs.size() / 2)
        .findFirst();
  }

  private static String cell(String format, Optional<Double> value) {
    return value
        .filter(Double::isFinite)
        .map(number -> String.format(Locale.ROOT, format, number))
        .orElse("-");
  }
}
