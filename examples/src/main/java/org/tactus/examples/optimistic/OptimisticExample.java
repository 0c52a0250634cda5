package org.tactus.examples.optimistic;

import java.io.IOException;
import java.util.List;
import org.tactus.examples.airports.AirportsCommand;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tactus example optimistic}. */
@Command(
    name = "optimistic",
    description = "The airports under the rollback manager, checked against a sequential run.")
public final class OptimisticExample extends AirportsCommand {
  @Mixin private Tuning tuning = new Tuning();

  /** Leaves the choice of link to the RTI. */
  public OptimisticExample() {
    super(Transport.AUTO);
  }

  @Override
  protected boolean run() throws IOException, InterruptedException {
    String settings = tuning.settings();
    out()
        .printf("%s airports, one process each, run ahead and roll back.%n", scenario().airports());
    try (LocalFederation federation = startFederation()) {
      List<Child> federates = launchAirports(federation, OptimisticAirport.class, settings);
      federation.awaitExit();
      return matchesSequentialRun(federates);
    }
  }
}
