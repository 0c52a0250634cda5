package org.tactus.examples.radios;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.ExampleCommand;
import org.tactus.examples.launch.LocalFederation;
import picocli.CommandLine.Command;

/** {@code tactus example radios}. */
@Command(
    name = "radios",
    description = "Radios that hear each other by frequency and position (DDM).")
public class RadiosExample extends ExampleCommand {
  @Override
  protected boolean run() throws IOException, InterruptedException {
    try (LocalFederation federation = startFederation()) {
      List<Child> federates = new ArrayList<>();
      for (Radio radio : Radio.values()) {
        federates.add(federation.launch(radio.name(), program(), radio));
      }
      federation.awaitExit();
      boolean right = true;
      for (Child federate : federates) {
        Radio radio = Radio.valueOf(federate.name());
        List<List<Radio>> audible =
            IntStream.rangeClosed(1, Radio.MINUTES).mapToObj(radio::audibleIn).toList();
        right &= federate.result().equals(audible.toString());
      }
      return verdict(right, "each radio heard exactly those in range on its frequency");
    }
  }

  /** The federate that each process runs. */
  Class<?> program() {
    return RadioFederate.class;
  }

  /** {@code tactus example radios13}. */
  @Command(name = "radios13", description = "The radios, with an HLA 1.3 routing space.")
  public static final class Hla13 extends RadiosExample {
    @Override
    Class<?> program() {
      return Radio13Federate.class;
    }
  }
}
