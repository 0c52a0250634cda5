package org.tactus.examples.resume;

import hla.rti1516e.FederateHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RestoreFailureReason;
import hla.rti1516e.SaveFailureReason;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.file.Path;
import org.tactus.examples.airports.AirportFederate;
import org.tactus.examples.airports.Scenario;
import org.tactus.examples.airports.Tally;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;

/**
 * An airport that takes part in a save and a restore. It saves what is on the ground and holding.
 * The aircraft in the air are undelivered messages, which the RTI saves.
 */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
final class ResumableAirport extends AirportFederate {
  /** What the federate prints when it waits to be killed. */
  static final String STOPPED = "stopped at minute";

  private static final String LABEL = "halfway";

  enum Life {
    FIRST,
    SECOND
  }

  private final Path file;
  private boolean restored;

  private ResumableAirport(Seat seat, Scenario scenario, Path directory) throws RTIexception {
    super(newAmbassador(), seat, scenario);
    file = directory.resolve(Scenario.name(seat.index()) + ".state");
  }

  /** Takes the scenario, the airport's index, the directory of the save, and the life. */
  public static void main(String[] args) throws RTIexception {
    Scenario scenario = Scenario.parse(args[0]);
    Seat seat = new Seat("Airports", Integer.parseInt(args[1]), scenario.airports());
    ResumableAirport federate = new ResumableAirport(seat, scenario, Path.of(args[2]));
    if (Life.valueOf(args[3]) == Life.FIRST) {
      federate.saveAndGoOn();
    } else {
      Child.report(federate.resume());
    }
  }

  private void saveAndGoOn() throws RTIexception {
    start();
    if (seat().index() == 0) {
      rti.requestFederationSave(LABEL, time(scenario.endTime() / 2));
    }
    runUntil(scenario.endTime() * 3 / 4);
    System.out.println(STOPPED + " " + now() + ", " + airport.tally().landings() + " landings");
    await(() -> false);
  }

  /** Declares nothing: publications, subscriptions and time status all come from the save. */
  private Tally resume() throws RTIexception {
    join();
    arriveAt("restore");
    if (seat().index() == 0) {
      // A restore needs the same federates as the save had.
      awaitArrivalsAt("restore");
      rti.requestFederationRestore(LABEL);
    }
    await(() -> restored);
    lookUpHandles();
    // A constrained federate is saved while it waits for a grant, so it wakes up still waiting.
    runEventsAtNextGrant();
    runUntil(scenario.endTime());
    return finish();
  }

  @Override
  public void initiateFederateSave(String label, LogicalTime time) {
    try {
      rti.federateSaveBegun();
      StateFile.write(file, airport.state());
      rti.federateSaveComplete();
      System.out.println(
          "saved at minute " + valueOf(time) + ", " + airport.tally().landings() + " landings");
    } catch (IOException | RTIexception e) {
      // The federate then exits, which fails the save for all.
      fail("Cannot save " + file + ": " + e);
    }
  }

  @Override
  public void federationNotSaved(SaveFailureReason reason) {
    fail("The federation was not saved: " + reason);
  }

  @Override
  public void initiateFederateRestore(String label, String name, FederateHandle handle) {
    try {
      airport.restore(StateFile.read(file));
      rti.federateRestoreComplete();
    } catch (IOException | RTIexception e) {
      fail("Cannot restore " + file + ": " + e);
    }
  }

  @Override
  public void federationRestored() {
    System.out.println("restored, " + airport.tally().landings() + " landings");
    restored = true;
  }

  @Override
  public void requestFederationRestoreFailed(String label) {
    fail("The RTI has no save '" + label + "' that fits this federation");
  }

  @Override
  public void federationNotRestored(RestoreFailureReason reason) {
    fail("The federation was not restored: " + reason);
  }
}
