package org.tactus.examples.bench;

import hla.rti1516e.CallbackModel;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tactus.examples.federate.Seat;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.Children;
import org.tactus.examples.launch.Jvm;

/**
 * Runs a scenario once, with a JVM for each federate.
 *
 * @param patience how long a federate may take to join, and the federation to finish
 * @param log receives what the federates print
 */
record Runner(
    String settings,
    CallbackModel callbacks,
    Duration roundLength,
    Duration patience,
    PrintWriter log) {

  Figure run(Trial trial, Jvm jvm) throws IOException, InterruptedException {
    // A failed run may leave its federation behind in an RTI that is not ours to restart.
    String federation = "Bench" + Long.toHexString(System.nanoTime());
    try (Children children = new Children(log)) {
      List<Child> federates = new ArrayList<>();
      for (int i = 0; i < trial.federates(); i++) {
        Seat seat = new Seat(settings, federation, i, trial.federates());
        Job job = new Job(trial.kind(), seat, callbacks, roundLength);
        federates.add(
            children.start("federate " + i, jvm, Workload.class.getName(), job.arguments()));
        // Some RTIs elect a coordinator, and split if their first federates start together.
        children.awaitLine(federates.get(0), Workload.JOINED, patience);
      }
      for (Child federate : federates) {
        children.awaitLine(federate, Workload.JOINED, patience);
      }
      for (Child federate : federates) {
        federate.tell("go");
      }
      children.awaitExit(patience);
      return Figure.parse(federates.get(0).result());
    }
  }
}
