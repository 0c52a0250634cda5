package org.tactus.examples.airports;

import java.util.List;

/**
 * Everything that decides a run. Times are in minutes.
 *
 * @param seed selects the routes and durations
 * @param airports how many, from 2 to {@link #MAX_AIRPORTS}
 * @param aircraft how many start at each airport
 * @param lookahead the shortest flight, which may be 0
 * @param endTime events at or after this time do not happen
 */
public record Scenario(long seed, int airports, int aircraft, long lookahead, long endTime) {
  /** There are this many names. */
  public static final int MAX_AIRPORTS = 8;

  private static final List<String> NAMES =
      List.of("ORD", "SFO", "JFK", "ATL", "SEA", "DEN", "MIA", "BOS");

  /** Reads what {@link #toString} wrote. */
  public static Scenario parse(String text) {
    String[] fields = text.split(",", -1);
    return new Scenario(
        Long.parseLong(fields[0]),
        Integer.parseInt(fields[1]),
        Integer.parseInt(fields[2]),
        Long.parseLong(fields[3]),
        Long.parseLong(fields[4]));
  }

  /** An airport's code. */
  public static String name(int airport) {
    return NAMES.get(airport);
  }

  /** One word, for a federate's command line. */
  @Override
  public String toString() {
    return seed + "," + airports + "," + aircraft + "," + lookahead + "," + endTime;
  }
}
