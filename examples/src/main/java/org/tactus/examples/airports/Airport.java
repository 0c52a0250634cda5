package org.tactus.examples.airports;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * An airport with one runway for landings. An aircraft arrives, holds until the runway is free,
 * lands, is turned round, and leaves for another airport.
 *
 * <p>An aircraft lands a minute after it arrives at the earliest, so nothing at a time depends on
 * the arrivals at that same time. The result is therefore the same in whatever order simultaneous
 * arrivals come, even with flights that take no time.
 */
public final class Airport {
  private static final long RUNWAY_MINUTES = 3;
  private static final long MAX_TURNAROUND_MINUTES = 40;
  private static final long FLIGHT_SPREAD_MINUTES = 30;

  private final Scenario scenario;
  private final int index;
  private final TreeSet<Flight> holding = new TreeSet<>();
  private final TreeSet<Flight> parked = new TreeSet<>();
  private long runwayFreeAt;
  private Tally tally = Tally.NONE;

  /** All that changes at an airport, as an immutable value. */
  public record State(List<Flight> holding, List<Flight> parked, long runwayFreeAt, Tally tally) {}

  /** The airport at time 0, with its aircraft at the gates. */
  public Airport(Scenario scenario, int index) {
    this.scenario = scenario;
    this.index = index;
    for (int i = 0; i < scenario.aircraft(); i++) {
      park(index * scenario.aircraft() + i, 0);
    }
  }

  /** Takes an arriving aircraft into the holding stack. */
  public void arrive(Flight flight) {
    holding.add(flight);
  }

  /** The time of the next landing or departure, or {@code Long.MAX_VALUE} if there is none. */
  public long nextEventTime() {
    return Math.min(nextLandingTime(), parked.isEmpty() ? Long.MAX_VALUE : parked.first().time());
  }

  /**
   * Runs the landing and departures that are due, once all earlier arrivals are in.
   *
   * @return the departed flights, each with the airport and time of its arrival
   */
  public List<Flight> runEventsAt(long now) {
    if (nextLandingTime() <= now) {
      Flight arrival = holding.first();
      holding.remove(arrival);
      runwayFreeAt = now + RUNWAY_MINUTES;
      tally = tally.withLanding(arrival, now);
      park(arrival.aircraft(), now);
    }
    List<Flight> departed = new ArrayList<>();
    while (!parked.isEmpty() && parked.first().time() <= now) {
      departed.add(depart(parked.pollFirst().aircraft(), now));
    }
    return departed;
  }

  /** What has happened so far. */
  public Tally tally() {
    return tally;
  }

  /** Captures the state. */
  public State state() {
    return new State(List.copyOf(holding), List.copyOf(parked), runwayFreeAt, tally);
  }

  /** Goes back, or forward, to a captured state. */
  public void restore(State state) {
    holding.clear();
    holding.addAll(state.holding());
    parked.clear();
    parked.addAll(state.parked());
    runwayFreeAt = state.runwayFreeAt();
    tally = state.tally();
  }

  private long nextLandingTime() {
    return holding.isEmpty() ? Long.MAX_VALUE : Math.max(holding.first().time() + 1, runwayFreeAt);
  }

  private void park(int aircraft, long now) {
    long turnaround = 1 + chance(aircraft, now).nextLong(MAX_TURNAROUND_MINUTES);
    parked.add(new Flight(now + turnaround, aircraft, index));
  }

  private Flight depart(int aircraft, long now) {
    SplittableRandom chance = chance(aircraft, now);
    int destination = (index + 1 + chance.nextInt(scenario.airports() - 1)) % scenario.airports();
    long minutes = scenario.lookahead() + chance.nextLong(FLIGHT_SPREAD_MINUTES);
    tally = tally.withDeparture();
    return new Flight(now + minutes, aircraft, destination);
  }

  /** Random numbers that depend on the event alone, so that no generator is part of the state. */
  private SplittableRandom chance(int aircraft, long now) {
    return new SplittableRandom((scenario.seed() * 1_000_003 + aircraft) * 1_000_000_007 + now);
  }
}
