package org.tactus.examples.bench;

import hla.rti1516e.CallbackModel;
import java.time.Duration;
import java.util.List;
import org.tactus.examples.federate.Seat;

/**
 * One federate's part in a run, as it travels on its command line.
 *
 * @param roundLength how long the measured round should last
 */
record Job(Kind kind, Seat seat, CallbackModel callbacks, Duration roundLength) {
  static Job parse(String[] args) {
    return new Job(
        Kind.valueOf(args[0]),
        new Seat(args[1], args[2], Integer.parseInt(args[3]), Integer.parseInt(args[4])),
        CallbackModel.valueOf(args[5]),
        Duration.parse(args[6]));
  }

  List<String> arguments() {
    return List.of(
        kind.name(),
        seat.settings(),
        seat.federation(),
        Integer.toString(seat.index()),
        Integer.toString(seat.of()),
        callbacks.name(),
        roundLength.toString());
  }
}
