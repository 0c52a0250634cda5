package org.tactus.examples.sharedstate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.LocalFederation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus example shared-state}. */
@Command(
    name = "shared-state",
    description =
        "RTI+: times reads of shared state in each mode, at 21 settings (takes a minute).")
public final class SharedStateExample extends SharedStateCommand {
  @Option(names = "--writes", description = "The length of each run; the paper's is 10000.")
  private int writes = 10_000;

  @Option(names = "--repeats", description = "The runs of each setting. Each lap's median counts.")
  private int repeats = 1;

  @Option(names = "--chart", paramLabel = "FILE", description = "Where to write the chart, as SVG.")
  private Path chart = Path.of("shared-state.svg");

  /** Picocli calls this. */
  public SharedStateExample() {}

  @Override
  protected boolean run() throws IOException, InterruptedException {
    requireRange("--writes", writes, 10, 100_000);
    requireRange("--repeats", repeats, 1, 100);
    Path folder = chart.toAbsolutePath().getParent();
    if (folder == null || !Files.isWritable(folder) || Files.isDirectory(chart)) {
      throw new IOException(
          "Cannot write the chart to " + chart + "; give --chart a file in a folder that exists");
    }
    List<Trial> trials = Trial.schedule(modes(), writes, repeats);
    out()
        .printf(
            "Timing %s runs of %s writes, with the owner and the reader in a process each.%n",
            Trial.LOOKAHEADS.size() * Trial.READ_PERIODS.size() * modes().size() * repeats, writes);
    out().flush();
    Findings findings = new Findings(modes());
    try (LocalFederation federation =
        LocalFederation.start(transport(), out(), "-XX:TieredStopAtLevel=4")) {
      launch(federation, "owner", 0);
      Child reader = launch(federation, "reader", 1);
      federation.awaitExit();
      List<String> results = reader.results();
      IntStream.range(0, trials.size())
          .forEach(i -> findings.add(trials.get(i), Trial.Result.parse(results.get(i))));
    }
    findings.print(out());
    findings.printComparisons(out());
    Files.writeString(chart, Chart.of(findings));
    long wrong = findings.all().mapToLong(Trial.Result::wrongValues).sum();
    out()
        .printf(
            "%s of %s reads returned a wrong value. The chart is in %s.%n",
            wrong, findings.all().mapToLong(Trial.Result::reads).sum(), chart);
    return wrong == 0;
  }

  private Child launch(LocalFederation federation, String name, int seat) throws IOException {
    Object[] args = Stream.concat(Stream.of(seat, writes, repeats), modes().stream()).toArray();
    return federation.launch(
        name, quietJvm().optimizing(), ExperimentFederate.class.getName(), args);
  }
}
