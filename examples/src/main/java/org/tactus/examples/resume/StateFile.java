package org.tactus.examples.resume;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tactus.examples.airports.Airport;
import org.tactus.examples.airports.Flight;
import org.tactus.examples.airports.Tally;

/** An airport's own part of a save. The RTI saves its part, and never a federate's. */
final class StateFile {
  private StateFile() {}

  static void write(Path file, Airport.State state) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      writeFlights(out, state.holding());
      writeFlights(out, state.parked());
      out.writeLong(state.runwayFreeAt());
      out.writeLong(state.tally().departures());
      out.writeLong(state.tally().landings());
      out.writeLong(state.tally().minutesHolding());
      out.writeLong(state.tally().digest());
    }
  }

  static Airport.State read(Path file) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      return new Airport.State(
          readFlights(in),
          readFlights(in),
          in.readLong(),
          new Tally(in.readLong(), in.readLong(), in.readLong(), in.readLong()));
    }
  }

  private static void writeFlights(DataOutputStream out, List<Flight> flights) throws IOException {
    out.writeInt(flights.size());
    for (Flight flight : flights) {
      out.writeLong(flight.time());
      out.writeInt(flight.aircraft());
      out.writeInt(flight.airport());
    }
  }

  private static List<Flight> readFlights(DataInputStream in) throws IOException {
    List<Flight> flights = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      flights.add(new Flight(in.readLong(), in.readInt(), in.readInt()));
    }
    return flights;
  }
}
