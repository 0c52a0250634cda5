package org.tactus.examples.airports;

/** An aircraft that arrives at, or is due to leave, an airport at a time. Ordered by time. */
public record Flight(long time, int aircraft, int airport) implements Comparable<Flight> {
  @Override
  public int compareTo(Flight other) {
    // An aircraft is in one place at a time, so its number settles every tie.
    return time != other.time
        ? Long.compare(time, other.time)
        : Integer.compare(aircraft, other.aircraft);
  }
}
