package org.tactus.examples.airports;

/**
 * What has happened at an airport.
 *
 * @param minutesHolding the time that aircraft spent between arriving and landing
 * @param digest a hash of which aircraft landed when, in order, so that any difference shows
 */
public record Tally(long departures, long landings, long minutesHolding, long digest) {
  static final Tally NONE = new Tally(0, 0, 0, 0);

  Tally withDeparture() {
    return new Tally(departures + 1, landings, minutesHolding, digest);
  }

  Tally withLanding(Flight arrival, long time) {
    long hash = (digest * 1_000_003 + time) * 1_000_003 + arrival.aircraft();
    return new Tally(departures, landings + 1, minutesHolding + time - arrival.time(), hash);
  }

  @Override
  public String toString() {
    return "%s departures, %s landings, %s minutes holding, digest %016x"
        .formatted(departures, landings, minutesHolding, digest);
  }
}
