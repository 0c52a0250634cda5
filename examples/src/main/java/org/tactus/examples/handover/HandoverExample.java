package org.tactus.examples.handover;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.LocalFederation;
import picocli.CommandLine.Command;

/** {@code tactus example handover}. */
@Command(name = "handover", description = "An aircraft handed between controllers (ownership).")
public final class HandoverExample extends ExampleCommand {
  @Override
  protected boolean run() throws IOException, InterruptedException {
    List<Long> airway =
        Stream.iterate(Sector.STEP_KM, km -> km <= Sector.EAST.endKm(), km -> km + Sector.STEP_KM)
            .toList();
    try (LocalFederation federation = startFederation()) {
      List<Child> federates = new ArrayList<>();
      for (Sector sector : Sector.values()) {
        federates.add(federation.launch(sector.name(), ControllerFederate.class, sector));
      }
      federation.awaitExit();
      boolean unbroken = true;
      for (Child federate : federates) {
        unbroken &= federate.result().equals(airway.toString());
      }
      return verdict(unbroken, "every controller saw all " + airway.size() + " positions");
    }
  }
}
