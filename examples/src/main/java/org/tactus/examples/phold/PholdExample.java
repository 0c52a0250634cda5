package org.tactus.examples.phold;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.Jvm;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.optimistic.Tuning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tactus example phold}. */
@Command(
    name = "phold",
    description = "The PHOLD benchmark: sequential, conservative and optimistic.")
public final class PholdExample extends ExampleCommand {
  private static final long MEAN_DELAY = 1_000_000;
  private static final int WARMUP_WORK = 100;
  private static final int WARMUP_RUNS = 4;

  @Option(names = "--seed", paramLabel = "N", description = "Selects routes and delays.")
  private long seed = 1;

  @Option(names = "--federates", paramLabel = "N", description = "Federates, one process each.")
  private int federates = 2;

  @Option(names = "--processes", paramLabel = "N", description = "Logical processes in each.")
  private int processes = 64;

  @Option(names = "--jobs", paramLabel = "N", description = "Jobs for each logical process.")
  private int jobs = 4;

  @Option(
      names = "--lookahead",
      paramLabel = "TICKS",
      split = ",",
      description = "Added to each delay, whose mean is otherwise 1000000. A list gives a curve.")
  private List<Long> lookaheads = List.of(1L);

  @Option(names = "--remote", paramLabel = "PERCENT", description = "Hops to another federate.")
  private int remote = 25;

  @Option(
      names = "--work",
      paramLabel = "N",
      split = ",",
      description = "Rounds of arithmetic for each event. A list gives a curve.")
  private List<Integer> works = List.of(10_000);

  @Option(names = "--events", paramLabel = "N", description = "About how many events to run.")
  private long events = 100_000;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Events of untimed first runs, during which the JVMs compile.")
  private long warmup = 600_000;

  @Option(names = "--repeat", paramLabel = "N", description = "Gives the median of so many runs.")
  private int repeat = 1;

  @Option(
      names = "--only",
      paramLabel = "MODE",
      description = "Runs one of conservative and optimistic.")
  private @Nullable Mode only;

  @Mixin private Tuning tuning = new Tuning();

  /** Picocli calls this. */
  public PholdExample() {}

  @Override
  protected boolean run() throws IOException, InterruptedException {
    List<Parameters> points = points();
    String settings = tuning.settings();
    List<Parameters> runs = new ArrayList<>(warmups());
    int untimed = runs.size();
    Collections.nCopies(repeat, points).forEach(runs::addAll);
    out().printf("PHOLD in %d federates, one process each.%n", federates);
    out().flush();

    Curve curve = new Curve();
    runs.stream().distinct().forEach(curve::runSequentially);
    for (Mode mode : only == null ? List.of(Mode.values()) : List.of(only)) {
      List<Child> children = runFederation(runs, mode, settings);
      for (int run = 0; run < runs.size(); run++) {
        List<Report> reports = new ArrayList<>();
        for (Child child : children) {
          reports.add(Report.parse(child.results().get(run)));
        }
        List<Outcome> outcomes = reports.stream().map(Report::outcome).toList();
        List<Outcome> expected = curve.outcomes(runs.get(run));
        if (!outcomes.equals(expected)) {
          return verdict(false, "the " + mode + " run's " + outcomes + " equals " + expected);
        } else if (run >= untimed) {
          curve.add(runs.get(run), mode, reports);
        }
      }
    }
    curve.print(points, out());
    return verdict(true, "the same as a sequential run");
  }

  private List<Parameters> points() {
    requireRange("--federates", federates, 1, 16);
    requireRange("--processes", processes, 1, 10_000);
    requireRange("--jobs", jobs, 1, 100);
    requireRange("--remote", remote, 0, 100);
    requireRange("--events", events, 1, 1_000_000_000);
    requireRange("--warmup", warmup, 0, 1_000_000_000);
    requireRange("--repeat", repeat, 1, 100);
    List<Parameters> points = new ArrayList<>();
    for (long lookahead : lookaheads) {
      requireRange("--lookahead", lookahead, 0, 1000 * MEAN_DELAY);
      for (int work : works) {
        requireRange("--work", work, 0, 1_000_000_000);
        points.add(parameters(lookahead, work, events));
      }
    }
    require(!points.isEmpty(), "--lookahead and --work each need at least one number.");
    return points;
  }

  /** Several, as the end of a run, or another lookahead, makes a JVM discard compiled code. */
  private List<Parameters> warmups() {
    return IntStream.range(0, warmup == 0 ? 0 : WARMUP_RUNS)
        .mapToObj(run -> lookaheads.get(run % lookaheads.size()))
        .map(lookahead -> parameters(lookahead, WARMUP_WORK, warmup / WARMUP_RUNS))
        .toList();
  }

  private Parameters parameters(long lookahead, int work, long count) {
    long endTime = 1 + count * (lookahead + MEAN_DELAY) / ((long) federates * processes * jobs);
    return new Parameters(
        seed, federates, processes, jobs, lookahead, MEAN_DELAY, remote, work, endTime);
  }

  private List<Child> runFederation(List<Parameters> runs, Mode mode, String settings)
      throws IOException, InterruptedException {
    try (LocalFederation federation = startFederation()) {
      List<Child> children = new ArrayList<>();
      for (int i = 0; i < federates; i++) {
        children.add(
            federation.launch(
                "partition-" + i,
                Jvm.ofThisClassPath().optimizing(),
                PholdProcess.class.getName(),
                Stream.concat(Stream.of(i, mode.name(), settings), runs.stream()).toArray()));
      }
      federation.awaitExit();
      return children;
    }
  }
}
