package org.tactus.examples.phold;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** All partitions in one thread with no RTI: the result that any federation of them must reach. */
public final class SequentialPhold {
  private SequentialPhold() {}

  /** Runs the model, shows the observer each job as it is handled, and returns the outcomes. */
  public static List<Outcome> run(Parameters parameters, Consumer<Job> observer) {
    List<Partition> partitions =
        IntStream.range(0, parameters.federates())
            .mapToObj(i -> new Partition(parameters, i))
            .toList();
    while (true) {
      Partition first = Collections.min(partitions, Comparator.comparingLong(Partition::nextTime));
      Job job = first.due(Long.MAX_VALUE);
      if (job == null) {
        return partitions.stream().map(Partition::outcome).toList();
      }
      observer.accept(job);
      Job hop = first.handleNext();
      partitions.get(hop.process() / parameters.processes()).accept(hop);
    }
  }
}
