package org.tactus.examples.resume;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tactus.examples.airports.AirportsCommand;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Scratch;
import org.tactus.examples.launch.Transport;
import org.tactus.examples.resume.ResumableAirport.Life;
import picocli.CommandLine.Command;

/** {@code tactus example resume}. */
@Command(
    name = "resume",
    description = "The airports are saved, killed with their executive, and restored.")
public final class ResumeExample extends AirportsCommand {
  /** Leaves the choice of link to the RTI. */
  public ResumeExample() {
    super(Transport.AUTO);
  }

  @Override
  protected boolean run() throws IOException, InterruptedException {
    // The save, halfway, must lie beyond the lookahead of the federate that asks for it.
    requireRange("--minutes", scenario().endTime(), 2 * scenario().lookahead() + 8, MAX_MINUTES);
    try (Scratch saves = Scratch.create()) {
      runUntilKilled(saves.path());
      out().println("Killed all federates and the executive. Starting new ones.");
      return resume(saves.path());
    }
  }

  private void runUntilKilled(Path saves) throws IOException, InterruptedException {
    try (LocalFederation federation = startFederation(saves)) {
      for (Child airport : launchAirports(federation, ResumableAirport.class, saves, Life.FIRST)) {
        federation.awaitLine(airport, ResumableAirport.STOPPED);
      }
      federation.kill();
    }
  }

  private boolean resume(Path saves) throws IOException, InterruptedException {
    try (LocalFederation federation = startFederation(saves)) {
      List<Child> airports = launchAirports(federation, ResumableAirport.class, saves, Life.SECOND);
      federation.awaitExit();
      return matchesSequentialRun(airports);
    }
  }

  private LocalFederation startFederation(Path saves) throws IOException, InterruptedException {
    return LocalFederation.start(transport(), out(), "-Dtactus.saves=" + saves);
  }
}
