package org.tactus.examples.services;

import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tactus.plus.pacing.Pacer;
import picocli.CommandLine.Command;

/** {@code tactus example pacing}. */
@Command(
    name = "pacing",
    description = "RTI+: logical time that follows the wall clock, speeds up and pauses.")
public final class PacingExample extends ServiceCommand {
  /** Ten units at 50 a second, ten at 200, and a pause of 100 ms between. */
  private static final long LEAST_MS = 200 + 50 + 100;

  /** Picocli calls this. */
  public PacingExample() {}

  @Override
  boolean run(PrintWriter out) throws RTIexception {
    Pacer pacer = new Pacer(50);
    try (Station station = new Station(pacer.wrap(Station.newAmbassador()), "paced")) {
      station.keepTime();
      long startNs = System.nanoTime();
      pacer.startAt(0);
      for (int time = 2; time <= 20; time += 2) {
        station.advance(time);
        out.printf(
            "time %2s after %3s ms, %s ms late%n",
            time, millisecondsSince(startNs), pacer.lag().toMillis());
        if (time == 10) {
          out.println("Pausing for 100 ms, then going four times as fast.");
          pacer.pause();
          pacer.setScale(200);
          CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(pacer::resume);
        }
      }
      return millisecondsSince(startNs) >= LEAST_MS;
    }
  }

  private static long millisecondsSince(long startNs) {
    return (System.nanoTime() - startNs) / 1_000_000;
  }
}
