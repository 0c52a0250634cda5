package org.tactus.rti.operator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.rti.wire.StatusMessages.ClockStatus;
import org.tactus.rti.wire.StatusMessages.FederateStatus;
import org.tactus.rti.wire.StatusMessages.FederationStatus;
import org.tactus.rti.wire.StatusMessages.Traffic;

/** A report in Prometheus's text format, version 0.0.4. A value that is unknown has no sample. */
public final class Metrics {
  /** The format wants all samples of a metric together, behind its description. */
  private final Map<String, StringBuilder> families = new LinkedHashMap<>();

  private Metrics() {}

  public static String of(Report report) {
    Metrics metrics = new Metrics();
    metrics.add("federations", "Federation executions.", "", report.federations().size());
    report.federations().forEach(each -> metrics.federation(each, report.stalls(each)));
    return String.join("", metrics.families.values());
  }

  private void federation(FederationStatus federation, List<Stall> stalls) {
    String labels = label("federation", federation.name());
    add("federates", "Joined federates.", labels, federation.federates().size());
    add("instances", "Registered object instances.", labels, federation.instances());
    List<Stall> stuck = stalls.stream().filter(Stall::stuck).toList();
    for (Stall.Kind kind : Stall.Kind.values()) {
      long count = stuck.stream().filter(stall -> stall.kind() == kind).count();
      add("stalls", "Waits that are stuck.", labels + "," + label("kind", kind.label), count);
    }
    for (FederateStatus federate : federation.federates()) {
      String own = labels + "," + label("federate", federate.name());
      boolean blocks = stuck.stream().anyMatch(stall -> stall.culprits().contains(federate.name()));
      add("federate_blocking", "1 if a wait that is stuck is on it.", own, blocks ? 1 : 0);
      federate(federate, own);
    }
  }

  private void federate(FederateStatus federate, String labels) {
    add("federate_up", "1 if it answers.", labels, federate.vitals().isPresent() ? 1 : 0);
    add(
        "federate_idle_seconds",
        "Since its last call to the RTI.",
        labels,
        federate.idleNs() / 1e9);
    ClockStatus clock = federate.clock();
    time("federate_logical_time", "Its logical time.", labels, Optional.of(clock.time()));
    time("federate_lookahead", "Its lookahead, if it regulates.", labels, clock.lookahead());
    time("federate_galt", "Its GALT, if it has one.", labels, clock.galt());
    Traffic traffic = federate.traffic();
    add("federate_sent_messages_total", "Messages from it.", labels, traffic.sent());
    add("federate_received_messages_total", "Messages to it.", labels, traffic.received());
    add(
        "federate_shed_messages_total",
        "Best-effort messages to it that were dropped.",
        labels,
        traffic.shed());
    add(
        "federate_backlog_bytes",
        "What waits for it in the executive.",
        labels,
        traffic.backlogBytes());
    federate
        .vitals()
        .ifPresent(
            vitals -> {
              add("federate_queued_bytes", "Memory of its queues.", labels, vitals.queuedBytes());
              queue(labels, "receive_order", vitals.receiveOrder());
              queue(labels, "timestamp_order", vitals.timestampOrder());
              queue(labels, "other", vitals.notices());
            });
  }

  private void queue(String labels, String queue, int length) {
    add(
        "federate_queued_callbacks",
        "Undelivered callbacks.",
        labels + "," + label("queue", queue),
        length);
  }

  private void time(String name, String help, String labels, Optional<String> time) {
    time.flatMap(Words::number).ifPresent(value -> add(name, help, labels, value));
  }

  private void add(String name, String help, String labels, Number value) {
    String metric = "tactus_" + name;
    String type = name.endsWith("_total") ? "counter" : "gauge";
    families
        .computeIfAbsent(
            metric,
            absent ->
                new StringBuilder("# HELP " + metric + " " + help + "\n")
                    .append("# TYPE " + metric + " " + type + "\n"))
        .append(metric)
        .append(labels.isEmpty() ? "" : "{" + labels + "}")
        .append(' ')
        .append(value)
        .append('\n');
  }

  private static String label(String name, String value) {
    return name
        + "=\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + '"';
  }
}
