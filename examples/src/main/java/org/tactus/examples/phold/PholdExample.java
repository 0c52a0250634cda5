package org.tactus.examples.phold;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
      description = "Added to each delay, whose mean is otherwise 1000000.")
  private long lookahead = 1;

  @Option(names = "--remote", paramLabel = "PERCENT", description = "Hops to another federate.")
  private int remote = 25;

  @Option(names = "--work", paramLabel = "N", description = "Rounds of arithmetic for each event.")
  private int work = 10_000;

  @Option(names = "--events", paramLabel = "N", description = "About how many events to run.")
  private long events = 100_000;

  @Option(
      names = "--only",
      paramLabel = "MODE",
      description = "Runs one of conservative and optimistic.")
  private @Nullable Mode only;

  @Mixin private Tuning tuning = new Tuning();

  private enum Mode {
    CONSERVATIVE,
    OPTIMISTIC
  }

  /** Picocli calls this. */
  public PholdExample() {}

  @Override
  protected boolean run() throws IOException, InterruptedException {
    Parameters parameters = parameters();
    String settings = tuning.settings();
    long startNs = System.nanoTime();
    List<Outcome> expected = SequentialPhold.run(parameters, job -> {});
    long total = expected.stream().mapToLong(Outcome::events).sum();
    out()
        .printf(
            "PHOLD: %d events in %d federates, lookahead %d, work %d.%n",
            total, federates, lookahead, work);
    printRate("sequential", total, System.nanoTime() - startNs);
    List<Long> elapsed = new ArrayList<>();
    for (Mode mode : only == null ? List.of(Mode.values()) : List.of(only)) {
      List<String> results = runFederation(parameters, mode, settings);
      long slowestNs = 0;
      for (int i = 0; i < federates; i++) {
        String[] result = results.get(i).split(" ", 2);
        slowestNs = Math.max(slowestNs, Long.parseLong(result[0]));
        if (!result[1].equals(expected.get(i).toString())) {
          out()
              .printf(
                  "FAILED: partition %d has %s, but sequentially %s.%n",
                  i, result[1], expected.get(i));
          return false;
        }
      }
      printRate(mode.name().toLowerCase(Locale.ROOT), total, slowestNs);
      elapsed.add(slowestNs);
    }
    if (only == null) {
      out()
          .printf(
              Locale.ROOT,
              "The optimistic run commits %.2f times as fast as the conservative one.%n",
              (double) elapsed.get(0) / elapsed.get(1));
    }
    out().println("OK: the same as a sequential run.");
    return true;
  }

  private Parameters parameters() {
    requireRange("--federates", federates, 1, 16);
    requireRange("--processes", processes, 1, 10_000);
    requireRange("--jobs", jobs, 1, 100);
    requireRange("--lookahead", lookahead, 0, 1000 * MEAN_DELAY);
    requireRange("--remote", remote, 0, 100);
    requireRange("--work", work, 0, 1_000_000_000);
    requireRange("--events", events, 1, 1_000_000_000);
    long endTime = 1 + events * (lookahead + MEAN_DELAY) / ((long) federates * processes * jobs);
    return new Parameters(
        seed, federates, processes, jobs, lookahead, MEAN_DELAY, remote, work, endTime);
  }

  private List<String> runFederation(Parameters parameters, Mode mode, String settings)
      throws IOException, InterruptedException {
    try (LocalFederation federation = startFederation()) {
      List<Child> children = new ArrayList<>();
      for (int i = 0; i < federates; i++) {
        children.add(
            federation.launch(
                "partition-" + i,
                Jvm.ofThisClassPath().optimizing(),
                PholdProcess.class.getName(),
                parameters,
                i,
                mode == Mode.OPTIMISTIC,
                settings));
      }
      federation.awaitExit();
      List<String> results = new ArrayList<>();
      for (Child child : children) {
        results.add(child.result());
      }
      return results;
    }
  }

  private void printRate(String mode, long total, long elapsedNs) {
    out().printf(Locale.ROOT, "%-12s %9.0f events/s%n", mode, total * 1e9 / elapsedNs);
    out().flush();
  }
}
