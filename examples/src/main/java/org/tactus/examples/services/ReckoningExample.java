package org.tactus.examples.services;

import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import org.tactus.plus.reckoning.Motion;
import org.tactus.plus.reckoning.Reckoner;
import org.tactus.plus.reckoning.Track;
import org.tactus.plus.reckoning.Vector;
import picocli.CommandLine.Command;

/** {@code tactus example dead-reckoning}. */
@Command(
    name = "dead-reckoning",
    description = "RTI+: a circling aircraft that sends only when extrapolation is off.")
public final class ReckoningExample extends ServiceCommand {
  private static final int FRAMES = 600;
  private static final double FRAME_SECONDS = 0.1;
  private static final double RADIUS = 1000;
  private static final double TURN_RATE = 0.1;
  private static final double THRESHOLD = 2;
  private static final double HEARTBEAT = 5;
  private static final double SMOOTHING = 0.5;

  /** Picocli calls this. */
  public ReckoningExample() {}

  @Override
  boolean run(PrintWriter out) throws RTIexception {
    boolean right = true;
    try (Station aircraft = Station.plain("aircraft");
        Station radar = Station.plain("radar")) {
      radar.rti().subscribeInteractionClass(radar.report);
      for (Reckoner.Order order : Reckoner.Order.values()) {
        Reckoner reckoner = new Reckoner(order, THRESHOLD, HEARTBEAT);
        Track track = new Track(SMOOTHING);
        int updates = 0;
        double worst = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
          Motion actual = circling(frame * FRAME_SECONDS);
          Optional<Motion> update = reckoner.update(actual);
          if (update.isPresent()) {
            updates++;
            aircraft.send(update.get().encode(), frame);
            radar
                .receiveFrom(aircraft)
                .forEach(report -> track.receive(Motion.decode(report), actual.time()));
          }
          worst =
              Math.max(
                  worst,
                  track.positionAt(actual.time()).orElseThrow().distanceTo(actual.position()));
        }
        out.printf(
            Locale.ROOT,
            "%-6s order: %s updates in %s frames; the radar is at most %.1f m off%n",
            order,
            updates,
            FRAMES,
            worst);
        // The threshold, and a correction that is still being smoothed.
        right &= worst <= 2 * THRESHOLD && updates < FRAMES / 4;
      }
    }
    return right;
  }

  private static Motion circling(double time) {
    Vector outward = new Vector(Math.cos(TURN_RATE * time), Math.sin(TURN_RATE * time), 0);
    Vector forward = new Vector(-outward.y(), outward.x(), 0);
    return new Motion(
        time,
        Vector.ZERO.plus(outward, RADIUS),
        Vector.ZERO.plus(forward, RADIUS * TURN_RATE),
        Vector.ZERO.plus(outward, -RADIUS * TURN_RATE * TURN_RATE));
  }
}
