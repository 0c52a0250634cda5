package org.tactus.examples.services;

import hla.rti1516e.exceptions.RTIexception;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tactus.plus.priority.PriorityOrder;
import picocli.CommandLine.Command;

/** {@code tactus example priority-order}. */
@Command(
    name = "priority-order",
    description = "RTI+: receive-order messages, lowest timestamp first.")
public final class PriorityExample extends ServiceCommand {
  private static final List<Integer> TIMESTAMPS = List.of(40, 10, 50, 30, 20);

  /** Picocli calls this. */
  public PriorityExample() {}

  @Override
  boolean run(PrintWriter out) throws RTIexception {
    try (Station sender = Station.plain("sender");
        Station plain = Station.plain("plain");
        Station sorting = new Station(PriorityOrder.wrap(Station.newAmbassador()), "sorting")) {
      plain.rti().subscribeInteractionClass(plain.report);
      sorting.rti().subscribeInteractionClass(sorting.report);
      for (int timestamp : TIMESTAMPS) {
        sender.send(Integer.toString(timestamp).getBytes(StandardCharsets.UTF_8), timestamp);
      }
      List<String> sorted = sorting.receiveTextsFrom(sender);
      out.println("A plain federate hears " + plain.receiveTextsFrom(sender));
      out.println("In priority order it is " + sorted);
      return sorted.equals(TIMESTAMPS.stream().sorted().map(String::valueOf).toList());
    }
  }
}
