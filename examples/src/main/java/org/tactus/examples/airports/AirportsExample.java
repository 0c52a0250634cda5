package org.tactus.examples.airports;

import java.io.IOException;
import java.util.List;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;
import picocli.CommandLine.Command;

/** {@code tactus demo} and {@code tactus example airports}. */
@Command(
    name = "airports",
    description = "Event-driven airports, checked against a sequential run (the demo).")
public class AirportsExample extends AirportsCommand {
  /** Uses UDP by default, as a federation across hosts would. */
  public AirportsExample() {
    super(Transport.UDP);
  }

  /** The same under its other name. */
  @Command(name = "demo")
  public static final class Demo extends AirportsExample {
    /** Picocli calls this. */
    public Demo() {}
  }

  @Override
  protected boolean run() throws IOException, InterruptedException {
    Scenario scenario = scenario();
    out()
        .printf(
            "%s airports, one process each, fly %s aircraft for %s minutes (Aeron, transport=%s).%n",
            scenario.airports(),
            scenario.airports() * scenario.aircraft(),
            scenario.endTime(),
            transport());
    try (LocalFederation federation = startFederation()) {
      List<Child> federates = launchAirports(federation, AirportFederate.class);
      federation.awaitExit();
      return matchesSequentialRun(federates);
    }
  }
}
