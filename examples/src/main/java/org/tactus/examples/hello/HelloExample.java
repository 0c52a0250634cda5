package org.tactus.examples.hello;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.LocalFederation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus example hello}. */
@Command(name = "hello", description = "Countries that tell each other their populations.")
public class HelloExample extends ExampleCommand {
  @Option(names = "--years", paramLabel = "N", description = "The years to simulate.")
  private int years = 5;

  @Override
  protected boolean run() throws IOException, InterruptedException {
    requireRange("--years", years, 1, 500);
    long world = Stream.of(Country.values()).mapToLong(c -> c.populationIn(years)).sum();
    try (LocalFederation federation = startFederation()) {
      List<Child> federates = new ArrayList<>();
      for (Country country : Country.values()) {
        federates.add(federation.launch(country.title, program(), country, years));
      }
      federation.awaitExit();
      boolean agreed = true;
      for (Child federate : federates) {
        agreed &= Long.parseLong(federate.result()) == world;
      }
      return verdict(agreed, "every country counts " + world + " people in year " + years);
    }
  }

  /** The federate that each process runs. */
  Class<?> program() {
    return CountryFederate.class;
  }

  /** {@code tactus example hello13}. */
  @Command(name = "hello13", description = "The countries, written for HLA 1.3.")
  public static final class Hla13 extends HelloExample {
    @Override
    Class<?> program() {
      return Country13Federate.class;
    }
  }
}
