package org.tactus.examples.supplychain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.sharedstate.SharedStateCommand;
import org.tactus.plus.sharedstate.ReadMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus example supply-chain}. */
@Command(
    name = "supply-chain",
    description = "RTI+: four companies that read each other's stock, in each mode.")
public final class SupplyChainExample extends SharedStateCommand {
  @Option(names = "--days", description = "The days to simulate.")
  private int days = 365;

  @Option(names = "--seed", description = "Seeds production and demand.")
  private long seed = 1;

  /** Picocli calls this. */
  public SupplyChainExample() {}

  @Override
  protected boolean run() throws IOException, InterruptedException {
    requireRange("--days", days, 1, 10_000_000);
    List<ReadMode> modes = modes();
    List<Child> companies = new ArrayList<>();
    try (LocalFederation federation = startFederation()) {
      for (int stage = 0; stage < Company.STAGES; stage++) {
        Object[] args = Stream.concat(Stream.of(stage, seed, days), modes.stream()).toArray();
        companies.add(
            federation.launch(
                Company.NAMES.get(stage), quietJvm(), CompanyFederate.class.getName(), args));
      }
      federation.awaitExit();
    }
    List<String> expected = Company.runSequentially(seed, days);
    out().printf("A sequential run of %s days:%n", days);
    for (int stage = 0; stage < Company.STAGES; stage++) {
      out().printf("  %-13s %s%n", Company.NAMES.get(stage), expected.get(stage));
    }
    boolean allMatch = true;
    for (int run = 0; run < modes.size(); run++) {
      allMatch &= report(modes.get(run), companies, run, expected);
    }
    return allMatch;
  }

  private boolean report(ReadMode mode, List<Child> companies, int run, List<String> expected) {
    List<String[]> reports =
        companies.stream().map(company -> company.results().get(run).split(";", -1)).toList();
    List<String> results = reports.stream().map(report -> report[0]).toList();
    out()
        .printf(
            "%-8s %s reads, %s requests: %s%n",
            mode,
            reports.stream().mapToLong(report -> Long.parseLong(report[1])).sum(),
            reports.stream().mapToLong(report -> Long.parseLong(report[2])).sum(),
            results.equals(expected) ? "the same result" : "A DIFFERENT RESULT: " + results);
    return results.equals(expected);
  }
}
