package org.tactus.examples.airports;

import java.util.List;
import java.util.stream.IntStream;

/** All airports in one thread with no RTI: the result that any federation of them must reach. */
public final class SequentialRun {
  private SequentialRun() {}

  /** Runs the scenario, and returns each airport's tally. */
  public static List<Tally> of(Scenario scenario) {
    List<Airport> airports =
        IntStream.range(0, scenario.airports()).mapToObj(i -> new Airport(scenario, i)).toList();
    for (long now = next(airports); now < scenario.endTime(); now = next(airports)) {
      for (Airport airport : airports) {
        for (Flight flight : airport.runEventsAt(now)) {
          airports.get(flight.airport()).arrive(flight);
        }
      }
    }
    return airports.stream().map(Airport::tally).toList();
  }

  private static long next(List<Airport> airports) {
    return airports.stream().mapToLong(Airport::nextEventTime).min().orElseThrow();
  }
}
