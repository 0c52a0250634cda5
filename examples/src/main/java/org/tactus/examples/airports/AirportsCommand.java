package org.tactus.examples.airports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;
import picocli.CommandLine.Option;

/** A command that runs the airports: the scenario's options, and the check of the result. */
public abstract class AirportsCommand extends ExampleCommand {
  /** The limit of every time on the command line. */
  protected static final long MAX_MINUTES = 1_000_000_000;

  @Option(names = "--seed", paramLabel = "N", description = "Selects routes and durations.")
  private long seed = 1;

  @Option(names = "--airports", paramLabel = "N", description = "Airports, one process each.")
  private int airports = 3;

  @Option(names = "--aircraft", paramLabel = "N", description = "Aircraft for each airport.")
  private int aircraft = 20;

  @Option(names = "--lookahead", paramLabel = "MINUTES", description = "The shortest flight.")
  private long lookahead = 45;

  @Option(names = "--minutes", paramLabel = "MINUTES", description = "The simulated time.")
  private long minutes = 10_000;

  /** A command that uses this link unless the user asks for another. */
  protected AirportsCommand(Transport transport) {
    super(transport);
  }

  /** The scenario that the options give. */
  protected final Scenario scenario() {
    requireRange("--airports", airports, 2, Scenario.MAX_AIRPORTS);
    requireRange("--aircraft", aircraft, 1, 100_000);
    requireRange("--lookahead", lookahead, 0, MAX_MINUTES);
    requireRange("--minutes", minutes, 1, MAX_MINUTES);
    return new Scenario(seed, airports, aircraft, lookahead, minutes);
  }

  /** Starts {@code main} for each airport, with the scenario, its index, and {@code more}. */
  protected final List<Child> launchAirports(
      LocalFederation federation, Class<?> main, Object... more) throws IOException {
    List<Child> federates = new ArrayList<>();
    for (int i = 0; i < airports; i++) {
      List<Object> args = new ArrayList<>(List.of(scenario(), i));
      args.addAll(List.of(more));
      federates.add(federation.launch(Scenario.name(i), main, args.toArray()));
    }
    return federates;
  }

  /** Prints the tallies that the federates reported, and compares them with a sequential run's. */
  protected final boolean matchesSequentialRun(List<Child> federates) throws IOException {
    List<Tally> expected = SequentialRun.of(scenario());
    boolean same = true;
    out().println();
    for (int i = 0; i < federates.size(); i++) {
      String result = federates.get(i).result();
      out().println(Scenario.name(i) + "  " + result);
      if (!result.equals(expected.get(i).toString())) {
        out().println("     but sequentially " + expected.get(i));
        same = false;
      }
    }
    return verdict(same, "the result is the same as that of a sequential run");
  }
}
